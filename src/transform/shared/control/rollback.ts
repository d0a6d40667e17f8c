/**
 * A rollback in a routine. The writes that it undoes are put in a block; the rollback raises a signal that only this
 * block handles, and what followed it goes on in the handler. Variables keep their values, as in the sources.
 */
import { inexactRollback } from '../../../diagnostics/catalogue/control-flow.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { sameTree } from '../../../syntax/walk.js';
import { report } from '../context.js';
import { continuationOf } from './continuation.js';
import { alwaysRaises, catchesAll, paths, type Flow } from './flow.js';
import { everyStatement, listsOf, mapLists, pathTo, type List, type Place } from './lists.js';
import type { Lowering } from './lowering.js';
import {
  isImplicit,
  isLiveRollback,
  markedDone,
  traceTransaction,
  type Step,
  type TransactionState,
} from './transaction-state.js';

/** A class of SQLSTATE that PostgreSQL does not use. */
const SIGNAL_CLASS = 'TX';
/** What follows a rollback is copied, and the copy may hold rollbacks of its own; this bounds the growth. */
const MOST_COPIES = 4;

/** The statements `start` to `end` of one list: from the first write that a rollback undoes to the rollback. */
interface Region {
  list: List;
  start: number;
  end: number;
  /** From the region's list down to the rollback. */
  path: Place[];
  step: Step;
  /** Some of the writes lie outside it. */
  tooNarrow: boolean;
}

export class Rollbacks {
  /** Counts the open transactions, once some rollback can be reached both with and without one. */
  depth?: pg.Expression;
  private signals = 0;

  constructor(private readonly lowering: Lowering) {}

  lower(body: List): List {
    let list = body;
    const mostRounds = everyStatement(body).filter(isLiveRollback).length * MOST_COPIES;
    for (let round = 0; ; round++) {
      const steps = everyStatement(list).filter(isLiveRollback);
      const last = steps.at(-1);
      if (!last) return list;
      const flow = traceTransaction(list, last.savepoint, this.lowering);
      const root = list;
      const regions = steps
        .filter((step) => step.savepoint === last.savepoint)
        .map((step) => ({ step, region: regionOf(step, root, flow, this.lowering) }));
      const needless = new Set<pg.PlStatement>(
        regions.filter(({ region }) => !region).map(({ step }) => step),
      );
      const chosen = regions.at(-1)?.region;
      if (needless.size > 0 || !chosen || round >= mostRounds) {
        if (needless.size === 0) report(this.lowering.context, inexactRollback, last);
        list = finish(list, needless.size > 0 ? needless : new Set([last]));
        continue;
      }
      const group = regions.flatMap(({ region }) =>
        region?.list === chosen.list && region.start === chosen.start ? [region] : [],
      );
      list = replaceList(list, chosen.list, this.enclose(chosen, group, flow));
    }
  }

  /** The chosen region's list, with the region made a block. */
  private enclose(
    { list, start, step: { savepoint } }: Region,
    group: Region[],
    whole: Flow<TransactionState>,
  ): List {
    const { context, body } = this.lowering;
    const end = Math.max(...group.map((region) => region.end));
    const statements = list.slice(start, end + 1);
    const depths = new Set(
      statements
        .slice(0, 1)
        .flatMap(whole.before)
        .map((state) => state.depth),
    );
    const flow = traceTransaction(
      statements,
      savepoint,
      this.lowering,
      Array.from(depths, (depth) => ({ depth, settled: false })),
    );
    const handlers: pg.Handler[] = [];
    const signals = new Map<pg.PlStatement, pg.PlStatement>();
    let counted = false;
    for (const { step, path, tooNarrow } of group) {
      const rest = continuationOf(path, end);
      if (!rest) continue;
      const states = flow.before(step);
      const mixed = states.some((state) => state.settled && state.pending);
      if (mixed || tooNarrow) report(context, inexactRollback, step);
      const signal = this.signalFor(rest, markedDone({ ...step, comments: undefined }), handlers);
      const mayBeOver = !mixed && !savepoint && states.some((state) => state.settled);
      if (mayBeOver)
        this.depth ??= body.singleton('v_open_transactions', make.type('integer'), make.number(0));
      const isOpen = mayBeOver && this.depth && make.binary(this.depth, '>', make.number(0));
      counted ||= mayBeOver;
      signals.set(step, { ...(isOpen ? make.ifThen(isOpen, [signal]) : signal), comments: step.comments });
    }
    const opening =
      counted && this.depth && isImplicit(this.lowering) ? [make.assign(this.depth, make.number(1))] : [];
    const block: pg.Block = { ...make.block(withSignals(statements, signals)), handlers };
    return [...list.slice(0, start), ...opening, block, ...list.slice(end + 1)];
  }

  /** Rollbacks that are followed by the same statements share a handler. */
  private signalFor(rest: List, marker: Step, handlers: pg.Handler[]): pg.Raise {
    const body = [marker, ...rest];
    let handler = handlers.find((each) => sameTree(each.body, body));
    if (!handler) {
      const sqlstate = `${SIGNAL_CLASS}${String(++this.signals).padStart(3, '0')}`;
      handler = {
        conditions: [{ sqlstate }],
        body,
        comments: { leading: ['-- The writes above are rolled back.'] },
      };
      handlers.push(handler);
    }
    return { kind: 'raise', condition: handler.conditions[0], using: { message: make.string('rollback') } };
  }
}

/** Whether the rollback undoes a write from before this pass of a loop: no savepoint or commit of the pass comes between. */
function undoesEarlierPass(
  step: Step,
  loop: pg.Loop,
  flow: Flow<TransactionState>,
  lowering: Lowering,
): boolean {
  const arriving = loop.body
    .slice(0, 1)
    .flatMap(flow.before)
    .filter(({ pending }) => pending);
  // The loop itself stands for any such write.
  const pass = traceTransaction(
    loop.body,
    step.savepoint,
    lowering,
    arriving.map((state) => ({ ...state, pending: loop })),
  );
  return pass.before(step).some(({ pending }) => pending === loop);
}

/** Nothing for a rollback that has no work to do. */
function regionOf(
  step: Step,
  root: List,
  flow: Flow<TransactionState>,
  lowering: Lowering,
): Region | undefined {
  const path = pathTo(root, step);
  const writes = flow.before(step).flatMap(({ pending }) => (pending ? [pathTo(root, pending)] : []));
  if (writes.length === 0 || endsInError(path)) return undefined;
  let widest = path.length - 1;
  for (const write of writes) {
    while (write[widest]?.list !== path[widest]?.list) widest--;
  }
  // A write of an earlier pass through a loop is undone only by a block around that loop.
  const carriedRound = path.findIndex(({ list, index }) => {
    const holder = list[index];
    return holder?.kind === 'loop' && undoesEarlierPass(step, holder, flow, lowering);
  });
  if (carriedRound >= 0) widest = Math.min(widest, carriedRound);
  for (let level = widest; level < path.length; level++) {
    const { list, index } = path[level] ?? { list: [], index: 0 };
    if (!continuationOf(path.slice(level), index)) continue;
    const starts = writes
      .map((write) => write[level])
      .map((place) => (place?.list === list ? place.index : 0));
    const start = level === widest ? Math.min(index, ...starts) : 0;
    return { list, start, end: index, path: path.slice(level), step, tooNarrow: level > widest };
  }
  return undefined;
}

/** Whether an error that no handler of the body takes follows the rollback: it undoes everything anyway. */
function endsInError(path: Place[]): boolean {
  const isHandled = path.some(({ list, index }, level) => {
    const holder = list[index];
    return (
      holder?.kind === 'block' && Boolean(holder.handlers?.length) && holder.body === path[level + 1]?.list
    );
  });
  const rest = continuationOf(path, Infinity) ?? continuationOf(path.slice(-1), Infinity) ?? [];
  return !isHandled && alwaysRaises(rest);
}

function finish(list: List, steps: Set<pg.PlStatement>): List {
  return list.map((each) =>
    steps.has(each) && isLiveRollback(each)
      ? markedDone(each)
      : mapLists(each, (inner) => finish(inner, steps)),
  );
}

function replaceList(list: List, old: List, replacement: List): List {
  return list === old
    ? replacement
    : list.map((each) => mapLists(each, (inner) => replaceList(inner, old, replacement)));
}

/** Puts the signals in, drops what they make unreachable, and lets them past any `WHEN OTHERS`. */
function withSignals(list: List, signals: Map<pg.PlStatement, pg.PlStatement>): List {
  const result: List = [];
  const holdsSignal = (statements: List): boolean =>
    everyStatement(statements).some((each) => signals.has(each));
  for (const statement of list) {
    if (!holdsSignal([statement])) {
      result.push(statement);
      continue;
    }
    let changed = signals.get(statement) ?? mapLists(statement, (inner) => withSignals(inner, signals));
    if (
      changed.kind === 'block' &&
      changed.handlers &&
      catchesAll(changed.handlers) &&
      holdsSignal(listsOf(statement)[0] ?? [])
    ) {
      const pass: pg.Handler = {
        conditions: [{ sqlstate: `${SIGNAL_CLASS}000` }],
        body: [{ kind: 'raise' }],
      };
      changed = {
        ...changed,
        handlers: [pass, ...changed.handlers.filter((handler) => !sameTree(handler, pass))],
      };
    }
    result.push(changed);
    if (paths([changed]).completed.length === 0) break;
  }
  return result;
}
