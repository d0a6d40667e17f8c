/** Runs the steps of one body in the abstract: what it has changed wherever it may fail, and what it calls under which handlers. */
import type { Span } from '../../diagnostics/span.js';
import { ANY_ERROR, OTHERS, SAME_ERROR, type Action, type HandlerSteps, type Step } from '../index/steps.js';

/** What may hold at a point of a body, as bits. Rows are those that no open transaction of T-SQL has written. */
export const ROWS = 1;
export const PACKAGE_STATE = 2;
export const ENCLOSING_VARIABLES = 4;
export const COMMITTED = 8;
export const IN_TRANSACTION = 16;
export const OUTSIDE_TRANSACTION = 32;
const PENDING_ROWS = 64;
const AFTER_RAISERROR = 128;
export const ROLLED_BACK = 256;
/** Every reachable point has it, so 0 stands for one that is not. */
const REACHED = 512;

/** What a caller's handler would still see in the source. */
export const CHANGES = ROWS | PACKAGE_STATE | ENCLOSING_VARIABLES | COMMITTED;

export type Finding =
  /** It has a `COMMIT` of its own; one in a loop; one that an unhandled error may follow. */
  | 'commits'
  | 'commitsInLoop'
  | 'failsAfterCommit'
  | 'rollsBack'
  | 'rollsBackPartly'
  | 'defines'
  | 'hasTemporaryTable'
  | 'givesRows'
  /** It raises an error of its own when rows are written. */
  | 'raisesAfterWrite'
  | 'hasRaiserror'
  | 'worksAfterRaiserror'
  /** Whether it begins a transaction depends on a condition, which is mostly `@@TRANCOUNT`. */
  | 'mayJoinTransaction';

export interface Outcome {
  /** By the name of each exception that may leave the body: what may hold then. */
  failures: Map<string, number>;
  /** What may hold when it returns. */
  returns: number;
  findings: Set<Finding>;
}

export interface CallSite {
  span: Span;
  callee: string;
  state: number;
  /** The handlers of each block around it, from the innermost out. */
  handlers: HandlerSteps[][];
}

export interface Surroundings {
  implicitTransactions: boolean;
  calleesOf: (path: string) => string[];
  outcomeOf: (key: string) => Outcome | undefined;
  isPackageVariable: (path: string) => boolean;
  isNested: boolean;
  /** Whether a handler for these names may take this exception. */
  takes: (names: string[], exception: string) => boolean;
}

type Failure = { exception: string; state: number; isRaised: boolean };

class Run {
  readonly findings = new Set<Finding>();
  readonly sites = new Map<string, CallSite>();
  failures: Failure[] = [];
  returns = 0;
  private handlers: HandlerSteps[][] = [];
  private taken: string[] = [];
  private loops = 0;
  private choices = 0;

  constructor(private readonly around: Surroundings) {}

  list(steps: Step[], entry: number): number {
    return steps.reduce((state, step) => state && this.step(step, state), entry);
  }

  private step(step: Step, state: number): number {
    switch (step.kind) {
      case 'action':
        return this.action(step, state);
      case 'choice': {
        this.choices++;
        const after = step.branches.reduce((all, branch) => all | this.list(branch, state), 0);
        this.choices--;
        return after;
      }
      case 'loop': {
        this.loops++;
        let atTop = state;
        for (let before = 0; before !== atTop; atTop |= this.list(step.steps, atTop)) before = atTop;
        this.loops--;
        return atTop;
      }
      case 'handled':
        return this.handled(step.steps, step.handlers, state);
      case 'return':
        this.returns |= state;
        return 0;
      case 'begin':
        if (this.choices > 0) this.findings.add('mayJoinTransaction');
        return (state & ~OUTSIDE_TRANSACTION) | IN_TRANSACTION;
      case 'commit':
        this.findings.add('commits');
        if (this.loops > 0) this.findings.add('commitsInLoop');
        return this.ended(state) | COMMITTED | (state & PENDING_ROWS ? ROWS : 0);
      case 'rollback':
        this.findings.add('rollsBack');
        return (this.ended(state) & ~(this.around.implicitTransactions ? ROWS : 0)) | ROLLED_BACK;
      case 'definition':
        this.findings.add('defines');
        return state;
      case 'temporaryTable':
        this.findings.add('hasTemporaryTable');
        return state;
      case 'partialRollback':
        this.findings.add('rollsBackPartly');
        return state;
    }
  }

  private ended(state: number): number {
    return (state & ~(IN_TRANSACTION | PENDING_ROWS)) | OUTSIDE_TRANSACTION;
  }

  /** The state with these changes, of which rows belong to an open transaction if there is one. */
  private changed(state: number, changes: number): number {
    const kept = changes & CHANGES & ~(state & OUTSIDE_TRANSACTION ? 0 : ROWS | COMMITTED);
    return state | kept | (changes & ROWS && state & IN_TRANSACTION ? PENDING_ROWS : 0);
  }

  private fail(exceptions: Iterable<string>, state: number, isRaised = false): void {
    for (const exception of exceptions)
      if (exception === SAME_ERROR) this.fail(this.taken, state, true);
      else this.failures.push({ exception, state, isRaised });
  }

  private call({ span }: Action, callee: string, entry: number): number {
    const outcome = this.around.outcomeOf(callee);
    const key = `${span.start} ${callee}`;
    this.sites.set(key, {
      span,
      callee,
      state: entry | (this.sites.get(key)?.state ?? 0),
      handlers: this.handlers,
    });
    if (!outcome) return entry;
    for (const [exception, changes] of outcome.failures)
      this.fail([exception], this.changed(entry, changes), outcome.findings.has('raisesAfterWrite'));
    if (outcome.findings.has('givesRows')) this.findings.add('givesRows');
    const isMild = outcome.findings.has('hasRaiserror') && this.handlers.length === 0;
    if (isMild) this.findings.add('hasRaiserror');
    return this.changed(entry, outcome.returns) | (isMild ? AFTER_RAISERROR : 0);
  }

  private action(action: Action, entry: number): number {
    const { writes, shows, raises, stores, storesOutside } = action;
    const callees = action.calls.flatMap(this.around.calleesOf);
    const isUnknownCall = action.isCall && callees.length === 0;
    if (entry & AFTER_RAISERROR && (writes || shows || action.isCall))
      this.findings.add('worksAfterRaiserror');
    if (shows === 'rows') this.findings.add('givesRows');
    const state = callees.reduce((before, callee) => this.call(action, callee, before), entry);
    this.fail(isUnknownCall ? [ANY_ERROR] : action.fails, state, raises !== undefined);
    if (raises === 'always') return 0;
    if (raises) this.findings.add('hasRaiserror');
    const stored = stores.some(this.around.isPackageVariable)
      ? PACKAGE_STATE
      : storesOutside && this.around.isNested
        ? ENCLOSING_VARIABLES
        : 0;
    return (
      this.changed(state, (writes || isUnknownCall ? ROWS : 0) | stored) | (raises ? AFTER_RAISERROR : 0)
    );
  }

  private handled(steps: Step[], handlers: HandlerSteps[], entry: number): number {
    const { failures: outer, handlers: around, taken: earlier } = this;
    [this.failures, this.handlers] = [[], [handlers, ...around]];
    let after = this.list(steps, entry);
    let left = this.failures;
    [this.failures, this.handlers] = [outer, around];
    for (const { takes, steps: handler } of handlers) {
      const caught = left.filter(({ exception }) => this.around.takes(takes, exception));
      left = left.filter(({ exception }) => !takes.includes(OTHERS) && !takes.includes(exception));
      this.taken = caught.length > 0 ? [...new Set(caught.map(({ exception }) => exception))] : takes;
      if (caught.length > 0 || !takes.includes(ANY_ERROR))
        after |= this.list(handler, caught.reduce((state, failure) => state | failure.state, 0) || entry);
    }
    this.taken = earlier;
    for (const failure of left) outer.push(failure);
    return after;
  }
}

export function runSteps(steps: Step[], around: Surroundings): { outcome: Outcome; sites: CallSite[] } {
  const run = new Run(around);
  const returns = run.list(steps, REACHED | OUTSIDE_TRANSACTION) | run.returns;
  // Only a nested subprogram's own caller has these variables in reach.
  const visible = around.isNested ? ~0 : ~ENCLOSING_VARIABLES;
  const failures = new Map<string, number>();
  for (const { exception, state, isRaised } of run.failures) {
    failures.set(exception, (failures.get(exception) ?? 0) | (state & CHANGES & visible));
    if (isRaised && state & ROWS) run.findings.add('raisesAfterWrite');
    else if (exception === ANY_ERROR && state & COMMITTED && run.findings.has('commits'))
      run.findings.add('failsAfterCommit');
  }
  if (returns & AFTER_RAISERROR && returns & ROWS) run.findings.add('raisesAfterWrite');
  return {
    outcome: { failures, returns: returns & visible, findings: run.findings },
    sites: [...run.sites.values()],
  };
}
