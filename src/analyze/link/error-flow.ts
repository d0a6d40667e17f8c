/**
 * How errors and the ends of transactions cross calls. PostgreSQL undoes all that a routine did when it raises an error, and
 * cannot commit under a handler. Where either would show, the routine hands its error back as a value instead.
 */
import { spanKey, type Span } from '../../diagnostics/span.js';
import type { BodyIndex } from '../index/bodies.js';
import { ANY_ERROR, OTHERS, SAME_ERROR, TESTED_ERROR, type HandlerSteps, type Step } from '../index/steps.js';
import type { UnitIndex } from '../index/unit.js';
import { PREDEFINED } from '../oracle-errors.js';
import { CallGraph } from './call-graph.js';
import {
  COMMITTED,
  OUTSIDE_TRANSACTION,
  PACKAGE_STATE,
  ROLLED_BACK,
  ROWS,
  runSteps,
  type CallSite,
  type Finding,
  type Outcome,
} from './failures.js';

/** What the lowering of one body must know of its callers and callees. */
export interface ErrorFacts {
  /** It has a second form, which gives its error in a parameter. */
  handsBack: boolean;
  /** Converted code calls it, and not only applications. */
  hasCallers: boolean;
  /** Running it may end the transaction: at any time, or only just before an error leaves it. */
  endsTransaction?: 'always' | 'onError';
  /** It raises an error of its own when rows are written. */
  raisesAfterWrite: boolean;
  /** In T-SQL: it must commit what it has written before an error leaves it. */
  commitsOnError: boolean;
  /** It, or a routine that it calls, has a `ROLLBACK`. */
  mayRollBack: boolean;
  /** A `ROLLBACK` of its own, of a caller or of their callees could undo its definitions. */
  meetsRollback: boolean;
  /** It goes on after `RAISERROR`, or the source does and it cannot. */
  afterRaiserror?: 'goesOn' | 'stops';
  /** In T-SQL: it may roll back a transaction that a caller began, and then return. */
  rollsBackCaller: boolean;
}

export interface ErrorSetting {
  implicitTransactions: boolean;
  /** Routines have their owner's rights, and so cannot commit. */
  followsOwnership: boolean;
  /** Whether this run writes the definition at a place, and no hand-written one replaces it. */
  isGenerated: (name: string, span: Span) => boolean;
  /** The names of the exceptions that are tied to a number. */
  numbered: ReadonlySet<string>;
  ownersPackages: ReadonlySet<string>;
}

interface NamedCall {
  span: Span;
  callee: string;
}

/** Overloads and redefinitions are one node. */
interface Node {
  bodies: { body: BodyIndex; scope: string }[];
  outcome: Outcome;
  sites: CallSite[];
  callers: Set<Node>;
  facts: ErrorFacts;
}

/** Those of a body that nothing calls, and that ends no transaction. */
export const PLAIN_FACTS: ErrorFacts = {
  mayRollBack: false,
  raisesAfterWrite: false,
  handsBack: false,
  hasCallers: false,
  commitsOnError: false,
  meetsRollback: false,
  rollsBackCaller: false,
};

/** No write and no application error raises these. */
const OF_CODE = ['no_data_found', 'too_many_rows', 'case_not_found', 'invalid_cursor', 'cursor_already_open'];

function has(node: Node, ...findings: Finding[]): boolean {
  return findings.some((finding) => node.outcome.findings.has(finding));
}

function isForm(node: Node, ...forms: BodyIndex['form'][]): boolean {
  return node.bodies.every(({ body }) => forms.includes(body.form));
}

function holds(steps: Step[], ...kinds: Step['kind'][]): boolean {
  return steps.some(
    (step) =>
      kinds.includes(step.kind) ||
      (step.kind === 'choice' && step.branches.some((branch) => holds(branch, ...kinds))),
  );
}

function alwaysRaises(steps: Step[]): boolean {
  return !holds(steps, 'return') && steps.some((step) => step.kind === 'action' && step.raises === 'always');
}

function isUnderTry({ handlers }: CallSite): boolean {
  return handlers.flat().some(({ takes }) => takes.includes(OTHERS));
}

/** Repeats a pass over the nodes until it changes nothing. */
function settle(nodes: Node[], changes: (node: Node) => boolean): void {
  while (nodes.filter(changes).length > 0);
}

export class ErrorFlow {
  /** Whether any code has a `ROLLBACK`. */
  readonly hasRollback: boolean;
  /** The calls under `TRY` of a procedure that tests `@@ERROR`, and cannot be told of the `TRY`. */
  readonly missedErrors: NamedCall[] = [];
  private readonly nodes = new Map<string, Node>();
  /** The places of the statements whose calls take their callee's error as a value. */
  private readonly takers = new Set<string>();
  /** Those of the calls that are made in an open transaction of T-SQL. */
  private readonly inTransaction = new Set<string>();

  constructor(
    units: UnitIndex[],
    private readonly callGraph: CallGraph,
    private readonly setting: ErrorSetting,
  ) {
    for (const body of units.flatMap(({ bodies }) => bodies)) {
      const key = this.keyOf(body.name, body.span);
      const node: Node = this.nodes.get(key) ?? {
        bodies: [],
        outcome: { failures: new Map(), returns: 0, findings: new Set() },
        sites: [],
        callers: new Set(),
        facts: { ...PLAIN_FACTS },
      };
      node.bodies.push({ body, scope: callGraph.scopeAt(body.span) });
      this.nodes.set(key, node);
    }
    const nodes = [...this.nodes.values()];
    const pending = new Set(nodes);
    for (const node of pending) {
      pending.delete(node);
      if (this.evaluate(node)) node.callers.forEach((caller) => pending.add(caller));
    }
    this.hasRollback = nodes.some((node) => has(node, 'rollsBack', 'rollsBackPartly'));
    for (const node of nodes) {
      node.facts.hasCallers = node.callers.size > 0;
      node.facts.raisesAfterWrite = has(node, 'raisesAfterWrite');
    }
    this.findRollbacks(nodes);
    this.findEndings(nodes);
    this.findRaiserrors(nodes);
    settle(nodes, (node) => node.sites.filter((site) => this.takeError(node, site)).length > 0);
  }

  /** Those of the routine of this name that is declared at a place, or of the nameless code that starts there. */
  factsOf(name: string | undefined, span: Span): ErrorFacts {
    return this.factsOfKey(this.keyOf(name, span));
  }

  factsOfKey(key: string): ErrorFacts {
    return this.nodes.get(key)?.facts ?? PLAIN_FACTS;
  }

  /** Whether the calls of a statement go to the form that hands its error back, where there is one. */
  takesErrorsAt(statement: Span): boolean {
    return this.takers.has(spanKey(statement));
  }

  isInTransactionAt(statement: Span): boolean {
    return this.inTransaction.has(spanKey(statement));
  }

  private keyOf(name: string | undefined, span: Span): string {
    return name === undefined ? spanKey(span) : this.callGraph.keyAt(name, span);
  }

  private readonly takes = (names: string[], exception: string): boolean => {
    const { numbered } = this.setting;
    const isAny = exception === ANY_ERROR || numbered.has(exception);
    return names.some(
      (name) =>
        name === OTHERS ||
        name === exception ||
        (isAny && (numbered.has(name) || (PREDEFINED.has(name) && !OF_CODE.includes(name)))),
    );
  };

  /** Whether the node's outcome has grown. */
  private evaluate(node: Node): boolean {
    const { failures, findings } = node.outcome;
    const measure = (): string => [node.outcome.returns, findings.size, ...failures.values()].join();
    const before = measure();
    node.sites = node.bodies.flatMap(({ body, scope }) => {
      const { outcome, sites } = runSteps(body.steps, {
        implicitTransactions: this.setting.implicitTransactions,
        calleesOf: (path) => this.callGraph.routinesAt(path, scope).filter((key) => this.nodes.has(key)),
        outcomeOf: (key) => this.nodes.get(key)?.outcome,
        isPackageVariable: (path) => this.callGraph.variablesAt(path, scope).length > 0,
        isNested: body.isNested === true,
        takes: this.takes,
      });
      // What an autonomous routine writes is a transaction of its own.
      const shown = body.form === 'autonomous' ? PACKAGE_STATE : ~0;
      for (const [exception, state] of outcome.failures)
        failures.set(exception, (failures.get(exception) ?? 0) | (state & shown));
      node.outcome.returns |= outcome.returns & shown;
      if (body.form !== 'autonomous') outcome.findings.forEach((finding) => findings.add(finding));
      return sites;
    });
    for (const site of node.sites) this.callee(site).callers.add(node);
    return measure() !== before;
  }

  private callee({ callee }: CallSite): Node {
    return this.nodes.get(callee) as Node;
  }

  private findRollbacks(nodes: Node[]): void {
    const found = new Set(nodes.filter((node) => has(node, 'rollsBack')));
    for (const node of found) node.callers.forEach((caller) => found.add(caller));
    for (const node of found) node.facts.mayRollBack = true;
    for (const node of found) node.sites.forEach((site) => found.add(this.callee(site)));
    for (const node of found) node.facts.meetsRollback = true;
    for (const site of nodes.flatMap(({ sites }) => sites)) {
      if (site.state & OUTSIDE_TRANSACTION) continue;
      const callee = this.callee(site);
      this.inTransaction.add(spanKey(site.span));
      callee.facts.rollsBackCaller ||=
        Boolean(callee.outcome.returns & ROLLED_BACK) && !has(callee, 'mayJoinTransaction');
    }
  }

  private canCommit(node: Node): boolean {
    if (isForm(node, 'script')) return !has(node, 'givesRows', 'hasTemporaryTable');
    const runsAsOwner = node.bodies.some(
      ({ body, scope }) => body.runsAsOwner || this.setting.ownersPackages.has(scope),
    );
    if (this.setting.followsOwnership || runsAsOwner || has(node, 'givesRows')) return false;
    return isForm(node, 'procedure') || this.canHandBack(node);
  }

  private canHandBack(node: Node): boolean {
    return (
      isForm(node, 'procedure', 'function') &&
      node.bodies.every(({ body }) => this.setting.isGenerated(body.name ?? '', body.span))
    );
  }

  private findEndings(nodes: Node[]): void {
    const able = nodes.filter((node) => this.canCommit(node));
    for (const node of able) {
      const { facts } = node;
      const ends = this.setting.implicitTransactions
        ? has(node, 'commits', 'rollsBack') || (facts.meetsRollback && has(node, 'defines'))
        : has(node, 'commitsInLoop', 'failsAfterCommit');
      facts.commitsOnError = !this.setting.implicitTransactions && has(node, 'raisesAfterWrite');
      facts.endsTransaction = ends ? 'always' : facts.commitsOnError ? 'onError' : undefined;
    }
    settle(able, (node) => {
      if (node.facts.endsTransaction === 'always') return false;
      if (
        !node.sites.some(
          (site) => site.state & OUTSIDE_TRANSACTION && this.callee(site).facts.endsTransaction === 'always',
        )
      )
        return false;
      node.facts.endsTransaction = 'always';
      return true;
    });
    // Its temporary tables would outlast a commit, so they are dropped before its error is raised.
    for (const node of able)
      if (node.facts.endsTransaction && has(node, 'hasTemporaryTable') && this.canHandBack(node)) {
        node.facts.handsBack = true;
        node.facts.commitsOnError = true;
      }
  }

  /** Code goes on after `RAISERROR` together with the callers and callees that the error passes outside any `TRY`. */
  private findRaiserrors(nodes: Node[]): void {
    const testsErrors = (node: Node): boolean => node.outcome.failures.has(TESTED_ERROR);
    const canGoOn = (node: Node): boolean =>
      (has(node, 'hasRaiserror') || testsErrors(node)) &&
      !has(node, 'givesRows') &&
      (isForm(node, 'script') || this.canHandBack(node));
    const working = nodes.filter((node) => has(node, 'worksAfterRaiserror'));
    for (const node of working) node.facts.afterRaiserror = 'stops';
    const found = new Set(working.filter((node) => canGoOn(node) && this.canCommit(node)));
    // A statement whose error is tested must know whether a caller's `TRY` takes it first.
    for (const site of nodes
      .flatMap(({ sites }) => sites)
      .filter((each) => isUnderTry(each) && testsErrors(this.callee(each))))
      if (canGoOn(this.callee(site))) found.add(this.callee(site));
      else this.missedErrors.push(this.described(site));
    for (const node of found) {
      node.facts.afterRaiserror = 'goesOn';
      node.facts.handsBack ||= node.facts.hasCallers;
      const passes = (caller: Node, callee: Node): boolean =>
        caller.sites.some((site) => !isUnderTry(site) && this.callee(site) === callee);
      for (const other of has(node, 'hasRaiserror') ? node.callers : [])
        if (canGoOn(other) && has(other, 'hasRaiserror') && passes(other, node)) found.add(other);
      for (const other of node.sites.map((site) => this.callee(site)))
        if (canGoOn(other) && passes(node, other)) found.add(other);
    }
  }

  private described(site: CallSite): NamedCall {
    return { span: site.span, callee: this.callee(site).bodies[0]?.body.name ?? '' };
  }

  /** Whether something goes on after the exception that would still see these changes of the callee. */
  private outlives(caller: Node, { handlers, state }: CallSite, exception: string, made: number): boolean {
    const isInTransaction = this.setting.implicitTransactions || !(state & OUTSIDE_TRANSACTION);
    let changes = made;
    let passing = exception;
    for (const block of handlers) {
      const taking = block.filter(({ takes }) => passing === SAME_ERROR || this.takes(takes, passing));
      const undoes = ({ steps }: HandlerSteps): boolean =>
        isInTransaction && holds(steps, 'rollback', 'partialRollback');
      const goesOn = ({ steps }: HandlerSteps): boolean => !alwaysRaises(steps) || holds(steps, 'commit');
      if (taking.some((handler) => goesOn(handler) && (!undoes(handler) || changes & ~ROWS))) return true;
      if (
        taking.some(({ takes }) => takes.includes(OTHERS) || takes.includes(passing)) &&
        taking.every(undoes)
      )
        changes &= ~ROWS;
      if (taking.length > 0) passing = SAME_ERROR;
    }
    const commitsFirst = caller.facts.commitsOnError && handlers.length > 0 && Boolean(changes & ROWS);
    return changes !== 0 && (caller.facts.handsBack || commitsFirst);
  }

  /** Whether the call is newly found to need the error as a value. */
  private takeError(caller: Node, site: CallSite): boolean {
    const callee = this.callee(site);
    const { facts } = callee;
    if ((facts.handsBack && this.takers.has(spanKey(site.span))) || !this.canHandBack(callee)) return false;
    const isHandled = site.handlers.length > 0 || caller.facts.handsBack;
    const mayCommit =
      facts.endsTransaction === 'always' && site.state & OUTSIDE_TRANSACTION && this.canCommit(caller);
    const isNeeded =
      facts.afterRaiserror === 'goesOn' ||
      (mayCommit && (isHandled || !isForm(callee, 'procedure'))) ||
      (isHandled && this.isSeenByHandler(caller, site));
    if (!isNeeded) return false;
    facts.handsBack = true;
    this.takers.add(spanKey(site.span));
    return true;
  }

  /** The calls whose callee may fail after a change that a handler would see, and cannot hand its error back. */
  losingCalls(): NamedCall[] {
    return [...this.nodes.values()].flatMap((caller) =>
      caller.sites.flatMap((site) => {
        const callee = this.callee(site);
        const loses =
          !this.canHandBack(callee) && !isForm(callee, 'autonomous') && this.isSeenByHandler(caller, site);
        return loses ? this.described(site) : [];
      }),
    );
  }

  private isSeenByHandler(caller: Node, site: CallSite): boolean {
    const possible = site.state & OUTSIDE_TRANSACTION ? ~0 : ~COMMITTED;
    return [...this.callee(site).outcome.failures].some(
      ([exception, changes]) =>
        (changes & possible) !== 0 && this.outlives(caller, site, exception, changes & possible),
    );
  }
}
