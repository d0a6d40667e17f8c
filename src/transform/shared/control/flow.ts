import { everyStatement, listsOf, type List } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import { sameTree } from '../../../syntax/walk.js';

/** A question about the paths through a body, asked of a small set of states. */
export interface FlowRules<State> {
  /** Equal states have equal keys. */
  key: (state: State) => string;
  /** The state after a statement that holds no others. */
  step: (state: State, statement: pg.PlStatement) => State;
  /** Whether a statement itself, apart from those inside it, may raise an error. */
  fails: (statement: pg.PlStatement) => boolean;
  /** The state in which a condition has this outcome; nothing if it cannot. Without this, any branch may be taken. */
  assume?: (state: State, condition: pg.Expression, holds: boolean) => State | undefined;
  /** The state in the handler of a PostgreSQL block, which has undone what its body did. */
  undo?: (atEntry: State, atError: State) => State;
}

export interface Flow<State> {
  /** The states in which each statement may be reached. */
  before: (statement: pg.PlStatement) => State[];
  /** At the end of the list. */
  completed: State[];
  /** At the jumps and returns that leave the list. */
  left: { by: pg.Jump | pg.Return; state: State }[];
  /** At the errors that nothing in the list handles. */
  failed: { at: pg.PlStatement; state: State }[];
}

export function isError(statement: pg.PlStatement): statement is pg.Raise {
  return statement.kind === 'raise' && (statement.level ?? 'exception') === 'exception';
}

export function catchesAll(handlers: pg.Handler[]): boolean {
  return handlers.some(({ conditions }) =>
    conditions.some((each) => 'name' in each && each.name === 'others'),
  );
}

/** Follows every path through a list that has no `goto`.  */
export function trace<State>(list: List, entry: State[], rules: FlowRules<State>): Flow<State> {
  const tracer = new Tracer(rules);
  const completed = tracer.list(list, entry);
  const { left, failed, reached } = tracer;
  return { completed, left, failed, before: (statement) => [...(reached.get(statement)?.values() ?? [])] };
}

/** The paths through a list, with no state of interest. */
export function paths(list: List): Flow<true> {
  return trace<true>(list, [true], {
    key: () => '',
    step: () => true,
    fails: (each) => listsOf(each).length === 0,
  });
}

class Tracer<State> {
  readonly reached = new Map<pg.PlStatement, Map<string, State>>();
  left: Flow<State>['left'] = [];
  failed: Flow<State>['failed'] = [];

  constructor(private readonly rules: FlowRules<State>) {}

  list(list: List, entry: State[]): State[] {
    return list.reduce((states, statement) => this.distinct(this.statement(statement, states)), entry);
  }

  private distinct(states: State[]): State[] {
    return states.length < 2
      ? states
      : [...new Map(states.map((state) => [this.rules.key(state), state])).values()];
  }

  private statement(statement: pg.PlStatement, states: State[]): State[] {
    if (states.length === 0) return states;
    const reached = this.reached.get(statement) ?? new Map<string, State>();
    this.reached.set(statement, reached);
    for (const state of states) reached.set(this.rules.key(state), state);
    this.noteFailure(statement, states);
    switch (statement.kind) {
      case 'if': {
        let rest = states;
        const taken = statement.branches.flatMap(({ condition, body }) => {
          const entering = this.assuming(rest, condition, true);
          rest = this.assuming(rest, condition, false);
          return this.list(body, entering);
        });
        return [...taken, ...this.list(statement.otherwise ?? [], rest)];
      }
      case 'caseStatement':
        return listsOf(statement).flatMap((branch) => this.list(branch, states));
      case 'block':
      case 'try':
        return this.handled(statement, states);
      case 'loop':
        return this.loop(statement, states);
      case 'exit':
      case 'continue':
      case 'return': {
        const when = statement.kind === 'return' ? undefined : statement.when;
        this.left.push(
          ...(when ? this.assuming(states, when, true) : states).map((state) => ({ by: statement, state })),
        );
        return when ? this.assuming(states, when, false) : [];
      }
      default:
        return isError(statement) ? [] : states.map((state) => this.rules.step(state, statement));
    }
  }

  private assuming(states: State[], condition: pg.Expression, holds: boolean): State[] {
    const { assume } = this.rules;
    return assume ? states.flatMap((state) => assume(state, condition, holds) ?? []) : states;
  }

  private noteFailure(at: pg.PlStatement, states: State[]): void {
    if (this.rules.fails(at) || isSignal(at)) this.failed.push(...states.map((state) => ({ at, state })));
  }

  private handled(statement: pg.Block | pg.Try, entry: State[]): State[] {
    const [firstJump, firstFailure] = [this.left.length, this.failed.length];
    const completed = this.list(statement.body, entry);
    const handlers = statement.handlers ?? [];
    const arisen = this.failed.splice(firstFailure);
    const takes = ({ conditions }: pg.Handler, at: pg.PlStatement): boolean =>
      isSignal(at) ? conditions.some((each) => sameTree(each, at.condition)) : !conditions.some(isOfSignal);
    for (const failure of arisen)
      if (
        isSignal(failure.at) ? !handlers.some((handler) => takes(handler, failure.at)) : !catchesAll(handlers)
      )
        this.failed.push(failure);
    const { undo = (atEntry: State): State => atEntry } = this.rules;
    const handled = handlers.flatMap((handler) => {
      const errors = this.distinct(arisen.flatMap(({ at, state }) => (takes(handler, at) ? [state] : [])));
      // An error that `fails` leaves out may still be the one that a handler is for.
      const atError = errors.length > 0 || handler.conditions.some(isOfSignal) ? errors : entry;
      return this.list(
        handler.body,
        this.distinct(
          statement.kind === 'try'
            ? atError
            : entry.flatMap((start) => atError.map((error) => undo(start, error))),
        ),
      );
    });
    const label = statement.kind === 'block' ? statement.label : undefined;
    return [...completed, ...handled, ...(label ? this.takeJumps(firstJump, 'exit', [label]) : [])];
  }

  private loop(loop: pg.Loop, entry: State[]): State[] {
    const firstJump = this.left.length;
    const labels = [loop.label, undefined];
    const atTop = new Map<string, State>();
    for (let arriving = entry; arriving.length > 0;) {
      for (const state of arriving) atTop.set(this.rules.key(state), state);
      const around = [...this.list(loop.body, arriving), ...this.takeJumps(firstJump, 'continue', labels)];
      arriving = this.distinct(around).filter((state) => !atTop.has(this.rules.key(state)));
      // The query of a `FOR` is taken to fail when it starts, if at all.
      if (loop.control?.kind === 'whileControl') this.noteFailure(loop, arriving);
    }
    return [...(loop.control ? atTop.values() : []), ...this.takeJumps(firstJump, 'exit', labels)];
  }

  private takeJumps(first: number, kind: pg.Jump['kind'], labels: (string | undefined)[]): State[] {
    const jumps = this.left.splice(first);
    const arrives = ({ by }: (typeof jumps)[number]): boolean =>
      by.kind === kind && labels.includes(by.label);
    this.left.push(...jumps.filter((jump) => !arrives(jump)));
    return jumps.filter(arrives).map((jump) => jump.state);
  }
}

/** Whether every path through a list ends in an error. */
export function alwaysRaises(list: List): boolean {
  const { completed, left } = paths(list);
  return completed.length === 0 && left.length === 0 && everyStatement(list).some(isError);
}

/** What may run after one of the statements that `starts` picks. */
export function after(
  list: List,
  starts: (statement: pg.PlStatement) => boolean,
  fails: FlowRules<boolean>['fails'],
): { runs: List; fails: boolean; leaves: boolean; completes: boolean } {
  const flow = trace(list, [false], {
    key: String,
    step: (isAfter, each) => isAfter || starts(each),
    fails,
    undo: (_, atError) => atError,
  });
  return {
    runs: everyStatement(list).filter((each) => flow.before(each).includes(true)),
    fails: flow.failed.some(({ state }) => state),
    leaves: flow.left.some(({ state }) => state),
    completes: flow.completed.includes(true),
  };
}

/** A class of SQLSTATE that PostgreSQL does not use. A rollback raises it, for the block that it undoes. */
export const SIGNAL_CLASS = 'TX';

function isOfSignal(condition: pg.Condition | undefined): condition is { sqlstate: string } {
  return condition !== undefined && 'sqlstate' in condition && condition.sqlstate.startsWith(SIGNAL_CLASS);
}

export function isSignal(statement: pg.PlStatement): statement is pg.Raise {
  return statement.kind === 'raise' && isOfSignal(statement.condition);
}
