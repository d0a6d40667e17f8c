/** What becomes of `BEGIN`, `COMMIT` and savepoints in a routine, and what differs about them. */
import {
  commitDeferred,
  commitInLoop,
  rollbackOfCaller,
  transactionAsBlock,
  unbalancedTransaction,
  writesLostToError,
} from '../../../diagnostics/catalogue/control-flow.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { report } from '../context.js';
import { withComments } from '../statements.js';
import { alwaysRaises, isError, trace } from './flow.js';
import { everyStatement, mapLists, pathTo, replaceStatements, type List } from './lists.js';
import type { Lowering } from './lowering.js';
import { isImplicit, traceTransaction } from './transaction-state.js';

function stepsOf(list: List): pg.TransactionStep[] {
  return everyStatement(list).filter((statement) => statement.kind === 'transactionStep');
}

/** T-SQL's `ROLLBACK TRANSACTION name` may name the transaction itself, and not a savepoint. */
export function resolveSavepoints(list: List, lowering: Lowering): List {
  if (isImplicit(lowering)) return list;
  const saved = new Set(stepsOf(list).flatMap((step) => (step.step === 'savepoint' ? [step.savepoint] : [])));
  return replaceStatements(list, (step) =>
    step.kind === 'transactionStep' && step.savepoint && !saved.has(step.savepoint)
      ? [{ ...step, savepoint: undefined }]
      : undefined,
  );
}

/** The commits that are the point of a batch loop, if PostgreSQL is sure to allow them. */
export function withRealCommits(list: List, { kind, context }: Lowering): List {
  const all = everyStatement(list);
  const commits = stepsOf(list).filter((step) => step.step === 'commit');
  const holders = (step: pg.PlStatement): List =>
    pathTo(list, step).flatMap((place) => place.list[place.index] ?? []);
  const legal =
    kind === 'procedure' &&
    context.routine !== undefined &&
    context.project.callGraph.isEntryPoint(context.routine) &&
    !all.some(
      (each) =>
        each.kind === 'open' || each.kind === 'try' || (each.kind === 'block' && each.handlers?.length),
    ) &&
    !stepsOf(list).some((step) => step.step === 'rollback');
  const inLoops = commits.filter((step) => legal && holders(step).some((holder) => holder.kind === 'loop'));
  if (inLoops.length === 0) return list;
  for (const step of inLoops) report(context, commitInLoop, step);
  return replaceStatements(list, (step) =>
    inLoops.includes(step as pg.TransactionStep) ? [{ kind: 'commit', comments: step.comments }] : undefined,
  );
}

/** Says where the body's transaction steps, and its errors, cannot have the source's effect. */
export function reportTransactions(list: List, lowering: Lowering): void {
  const { context, kind } = lowering;
  const steps = stepsOf(list);
  const begin = steps.find((step) => step.step === 'begin');
  const commit = steps.find((step) => step.step === 'commit');
  const ends = steps.filter((step) => step.step === 'commit' || step.step === 'rollback');
  const committed = everyStatement(list).some((each) => each.kind === 'commit');
  if (begin && !committed)
    report(context, ends.length > 0 ? transactionAsBlock : unbalancedTransaction, begin);
  else if (commit && isImplicit(lowering))
    report(context, kind === 'script' ? transactionAsBlock : commitDeferred, commit);
  else if (commit && !begin) report(context, unbalancedTransaction, commit);
  for (const step of steps) {
    if (step.step === 'rollback' && reachesCaller(step, list, lowering))
      report(context, rollbackOfCaller, step);
  }
  if (commit || !isImplicit(lowering)) reportLostWrites(list, lowering);
}

/** Whether a rollback would undo work done before the body began. After an error that leaves it, PostgreSQL does so too. */
function reachesCaller(step: pg.TransactionStep, list: List, lowering: Lowering): boolean {
  const place = pathTo(list, step).at(-1);
  if (place && alwaysRaises(place.list.slice(place.index + 1))) return false;
  const boundary = step.savepoint ? 'savepoint' : isImplicit(lowering) ? 'commit' : 'begin';
  const isBoundary = (each: pg.PlStatement): boolean =>
    each.kind === 'transactionStep' && each.step === boundary && each.savepoint === step.savepoint;
  if (boundary !== 'commit') return !stepsOf(list).some(isBoundary);
  const flow = trace(list, [true], {
    key: String,
    step: (fromCaller, each) => fromCaller && !isBoundary(each),
    fails: (each) => lowering.effects.fails(each),
  });
  return flow.before(step).includes(true);
}

/** In the sources, what was committed outlives a later error; in PostgreSQL the error undoes the whole call. */
function reportLostWrites(list: List, lowering: Lowering): void {
  if (lowering.kind === 'trigger' || !everyStatement(list).some(isError)) return;
  const lasting = replaceStatements(list, (statement) => (isScratchWork(statement) ? [] : undefined));
  const { failed } = traceTransaction(lasting, undefined, lowering);
  const lost = failed.find(({ at, state }) => state.settled && isError(at) && lowering.effects.fails(at));
  if (lost) report(lowering.context, writesLostToError, lost.at);
}

function isScratchWork(statement: pg.PlStatement): boolean {
  if (statement.kind === 'createTable') return statement.persistence === 'temporary';
  if (statement.kind === 'drop' || statement.kind === 'createIndex') return true;
  const table = 'table' in statement ? statement.table : undefined;
  const name = table && ('kind' in table ? table.name : table);
  return name !== undefined && (name.schema === 'pg_temp' || name.isTemporary === true);
}

/** Removes the steps, once blocks stand for them; `depth` is the counter that some rollback reads. */
export function withoutSteps(list: List, depth: pg.Expression | undefined): List {
  return list.flatMap((statement): List => {
    if (statement.kind === 'transactionStep')
      return withComments(depth ? counting(statement, depth) : [], statement.comments);
    const held = stepsOf([statement]).length > 0;
    const cleared = held ? mapLists(statement, (inner) => withoutSteps(inner, depth)) : statement;
    const emptied = held && cleared.kind === 'if' && everyStatement([cleared]).length === 1;
    return emptied ? withComments([], cleared.comments) : [cleared];
  });
}

function counting({ step, savepoint }: pg.TransactionStep, depth: pg.Expression): List {
  if (savepoint) return [];
  const changed = make.binary(depth, step === 'begin' ? '+' : '-', make.number(1));
  if (step === 'begin') return [make.assign(depth, changed)];
  return [
    make.assign(depth, step === 'commit' ? make.call('greatest', changed, make.number(0)) : make.number(0)),
  ];
}
