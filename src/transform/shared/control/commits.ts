/**
 * Which transaction statements really end PostgreSQL's transaction. They do so through helpers, which find out whether the
 * caller allows it. A `COMMIT` after which nothing can fail needs none: the end of the call commits.
 */
import {
  commitDeferred,
  conditionalCommit,
  realRollback,
  rollbackOfCaller,
  transactionAsBlock,
  unbalancedTransaction,
  writesLostToError,
} from '../../../diagnostics/catalogue/control-flow.js';
import { everyStatement, isInLoop, replaceStatements, type List } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import { groupBy } from '../../../syntax/group-by.js';
import { report, reportFirst, type Context } from '../context.js';
import { withComments } from '../statements.js';
import { after, isError, trace, type Flow } from './flow.js';
import type { Lowering } from './lowering.js';
import { keepCursors } from './open-cursors.js';
import {
  endsInError,
  endsTransaction,
  isImplicit,
  isLiveRollback,
  isStep,
  traceTransaction,
  type Step,
  type TransactionState,
} from './transaction-state.js';

function stepsOf(list: List, step: pg.TransactionStep['step']): Step[] {
  return everyStatement(list).filter(
    (each): each is Step => isStep(each) && each.step === step && !each.savepoint,
  );
}

/** A procedure that has no caller and commits in a plain loop gives up its owner's rights for that. No other does. */
export function commitsBeforeRights(list: List, { project, routine }: Context): boolean {
  const hinders = (each: pg.PlStatement): boolean =>
    each.kind === 'open' || each.kind === 'try' || isLiveRollback(each);
  return (
    routine !== undefined &&
    project.callGraph.isEntryPoint(routine) &&
    !everyStatement(list).some(hinders) &&
    stepsOf(list, 'commit').some((step) => isInLoop(list, step))
  );
}

/** Whether a rollback would undo work done before the body began. */
export function reachesCaller(step: Step, list: List, lowering: Lowering): boolean {
  if (step.isImplied || endsInError(step, list, lowering)) return false;
  const boundary = step.savepoint ? 'savepoint' : isImplicit(lowering) ? 'commit' : 'begin';
  const isBoundary = (each: pg.PlStatement): boolean =>
    isStep(each) && each.step === boundary && each.savepoint === step.savepoint;
  if (boundary !== 'commit') return !everyStatement(list).some(isBoundary);
  const flow = trace(list, [true], {
    key: String,
    step: (fromCaller, each) => fromCaller && !isBoundary(each),
    fails: (each) => lowering.effects.fails(each),
  });
  return flow.before(step).includes(true);
}

/** Whether it shows if this commit waits for the end of the call. */
function showsWaiting(step: Step, list: List, { effects, facts }: Lowering): boolean {
  const { runs, fails } = after(
    list,
    (each) => each === step,
    (each) => effects.fails(each),
  );
  return (
    fails ||
    facts.hasCallers ||
    runs.some((each) => each === step || endsTransaction(each) || isLiveRollback(each))
  );
}

type Plan = Map<pg.PlStatement, Pick<Step, 'code' | 'ends'>>;

const COMMITS = { code: 'commit', ends: true } as const;

function planImplicit(list: List, lowering: Lowering): Plan {
  const { canCommit, context, facts, kind } = lowering;
  const plan: Plan = new Map();
  for (const step of kind === 'autonomous' ? [] : stepsOf(list, 'commit')) {
    const matters = showsWaiting(step, list, lowering);
    if (canCommit && matters) plan.set(step, COMMITS);
    // A later rollback must know that the work before it was meant to stay.
    else if (context.project.errorFlow.hasRollback && kind !== 'script')
      plan.set(step, { code: 'deferred commit' });
  }
  for (const step of canCommit && kind !== 'script' ? stepsOf(list, 'rollback') : [])
    if (reachesCaller(step, list, lowering))
      plan.set(step, { code: 'rollback', ends: facts.hasCallers || undefined });
  return plan;
}

function planExplicit(list: List, flow: Flow<TransactionState>, lowering: Lowering): Plan {
  const { canCommit, effects, facts, context } = lowering;
  const plan: Plan = new Map();
  const isAt = (step: Step, depth: number): boolean =>
    flow.before(step).length > 0 && flow.before(step).every((state) => state.depth === depth);
  for (const step of facts.rollsBackCaller ? stepsOf(list, 'rollback') : [])
    if (!step.isImplied) plan.set(step, { code: 'noted rollback' });
  if (!canCommit) return plan;
  const commits = stepsOf(list, 'commit').filter((step) => isAt(step, 1));
  const endsBatches = facts.endsTransaction === 'always' || context.project.followsOwnership;
  const spans = endsBatches && spansPasses(list, flow);
  for (const step of endsBatches ? commits : [])
    if (
      spans ||
      isInLoop(list, step) ||
      after(
        list,
        (each) => each === step,
        (each) => effects.fails(each),
      ).fails
    )
      plan.set(step, COMMITS);
  // What was written before a transaction must not go with it.
  const isRaisedInside =
    facts.commitsOnError &&
    flow.failed.some(({ at, state }) => isError(at) && state.pending && state.uncommitted);
  for (const step of stepsOf(list, 'begin').filter((each) => isAt(each, 0)))
    if (flow.before(step).some(({ uncommitted }) => (spans ? true : isRaisedInside && uncommitted)))
      plan.set(step, COMMITS);
  return plan;
}

/** Whether a T-SQL body rolls back, and commits in a loop a transaction that began outside that pass. */
export function spansPasses(list: List, flow: Flow<TransactionState>): boolean {
  const commitsInside = (each: pg.PlStatement): boolean =>
    each.kind === 'loop' &&
    stepsOf(each.body, 'commit').length > 0 &&
    flow.before(each).some(({ depth }) => depth > 0);
  return stepsOf(list, 'rollback').length > 0 && everyStatement(list).some(commitsInside);
}

/** Gives the steps their code, and forbids the calls that must not end the transaction. */
export function withEndings(list: List, lowering: Lowering): List {
  const { canCommit, context, facts } = lowering;
  const flow = traceTransaction(list, undefined, lowering);
  const plan = isImplicit(lowering) ? planImplicit(list, lowering) : planExplicit(list, flow, lowering);
  const all = everyStatement(list);
  const endings = all.filter((each) => plan.get(each)?.ends || endsTransaction(each));
  const { forbidden, changed } = keepCursors(
    list,
    canCommit ? [...endings, ...(facts.endsTransaction ? stepsOf(list, 'rollback') : [])] : [],
    lowering,
  );
  return replaceStatements(list, (each) => {
    if (each.kind === 'callProcedure' && each.endsTransaction) {
      const isInside = !isImplicit(lowering) && flow.before(each).some(({ depth }) => depth > 0);
      if (canCommit && !isInside && !forbidden.has(each)) return undefined;
      if (!isInside && each.endsTransaction === 'always' && lowering.kind !== 'autonomous')
        report(context, commitDeferred, each, forbidden.has(each) ? CURSOR_IS_OPEN : obstacleOf(lowering));
      return [{ ...each, endsTransaction: 'forbidden' }];
    }
    if (!isStep(each)) return changed.get(each);
    const planned = plan.get(each);
    const kept = forbidden.has(each)
      ? ({ code: planned?.code === 'commit' ? 'deferred commit' : undefined, keepsCursor: true } as const)
      : planned;
    const step: Step = { ...each, ...kept };
    reportStep(each, step, list, lowering);
    return [step];
  });
}

const CURSOR_IS_OPEN = 'it would close a cursor that is read afterwards';

function obstacleOf({ kind, context, needsOneTransaction }: Lowering): string {
  if (needsOneTransaction) return CURSOR_IS_OPEN;
  if (kind === 'definer' || (kind === 'procedure' && context.project.followsOwnership))
    return "a routine with its owner's rights cannot commit";
  return kind === 'script'
    ? 'a dynamic block cannot commit'
    : `PostgreSQL cannot commit in a ${kind === 'trigger' ? kind : 'function or a method'}`;
}

/** `given` is the step as it stands in the list. */
function reportStep(given: Step, step: Step, list: List, lowering: Lowering): void {
  const { context, kind, canCommit } = lowering;
  if (step.isImplied) return;
  if (step.step === 'rollback') {
    if (step.code === 'rollback') report(context, realRollback, step);
    else if (reachesCaller(given, list, lowering)) report(context, rollbackOfCaller, step);
  } else if (step.step === 'begin') {
    const isEnded = stepsOf(list, 'commit').length + stepsOf(list, 'rollback').length > 0;
    if (given === stepsOf(list, 'begin')[0])
      report(context, isEnded ? transactionAsBlock : unbalancedTransaction, step);
  } else if (step.step === 'commit' && !isImplicit(lowering)) {
    if (stepsOf(list, 'begin').length === 0) report(context, unbalancedTransaction, step);
    else if (step.ends && kind !== 'script') report(context, conditionalCommit, step);
    else if (!step.ends && isInLoop(list, given) && (!canCommit || step.keepsCursor))
      report(context, commitDeferred, step, step.keepsCursor ? CURSOR_IS_OPEN : obstacleOf(lowering));
  } else if (step.step === 'commit' && kind !== 'autonomous') {
    if (step.keepsCursor || (!canCommit && kind !== 'script'))
      report(context, commitDeferred, step, step.keepsCursor ? CURSOR_IS_OPEN : obstacleOf(lowering));
    else if (kind === 'script') report(context, transactionAsBlock, step);
    else reportFirst(context, step.span.file.path, conditionalCommit, step);
  }
}

/** In T-SQL, what was written outside a transaction outlives an error. Elsewhere, says where committed work is lost. */
export function withCommitsBeforeErrors(list: List, lowering: Lowering): List {
  const { context, effects, facts, canCommit, kind } = lowering;
  if (kind === 'trigger' || !everyStatement(list).some(isError)) return list;
  const { failed } = traceTransaction(list, undefined, lowering);
  const committing = new Set<pg.PlStatement>();
  let isReported = false;
  for (const [raise, arrivals] of groupBy(failed, ({ at }) => at)) {
    if (!isError(raise) || !effects.fails(raise) || !arrivals.some(({ state }) => state.uncommitted))
      continue;
    if (canCommit && facts.commitsOnError && !arrivals.some(({ state }) => state.pending))
      committing.add(raise);
    else if (!isReported && !raise.error && (isImplicit(lowering) || facts.raisesAfterWrite)) {
      report(context, writesLostToError, raise);
      isReported = true;
    }
  }
  const commit = (): Step => ({
    kind: 'transactionStep',
    span: context.span,
    step: 'commit',
    isImplied: true,
    ...COMMITS,
    isBeforeError: true,
  });
  return replaceStatements(list, (each) =>
    committing.has(each)
      ? withComments<pg.PlStatement>([commit(), { ...each, comments: undefined }], each.comments)
      : undefined,
  );
}
