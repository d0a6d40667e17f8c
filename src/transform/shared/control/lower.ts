import { everyStatement, replaceStatements, type List } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import { Body } from '../body.js';
import type { Context } from '../context.js';
import { withCaptures } from '../dynamic/captures.js';
import { withoutDeadTexts } from '../dynamic/dead-texts.js';
import { commitsBeforeRights, withCommitsBeforeErrors, withEndings } from './commits.js';
import { Effects } from './effects.js';
import { ErrorVariables, withRecordsRaised } from './error-record.js';
import { lowerGotos } from './goto.js';
import type { BodySetting, Lowering } from './lowering.js';
import { withFetchLoopsHeld } from './open-cursors.js';
import { Rollbacks } from './rollback.js';
import { isImplicit, traceTransaction } from './transaction-state.js';
import {
  commitsOrRollsBack,
  resolveSavepoints,
  withForbiddenCallsGuarded,
  withoutSteps,
} from './transactions.js';
import { lowerTries } from './try.js';

/**
 * Replaces the pending statements of a finished body (`try`, `goto`, `label`, `transactionStep`, and `caught` items)
 * with plain PL/pgSQL, and adds the variables of `context.body` to its declarations.
 */
export function lowerControlFlow(given: pg.Block, setting: BodySetting, context: Context): pg.Block {
  const body = context.body ?? new Body(context.project);
  const block = withoutDeadTexts({ ...given, body: withCaptures(given.body, body) }, body);
  const statements = everyStatement([block]);
  const kinds = new Set(statements.map((statement) => statement.kind));
  const hasEndings = kinds.has('transactionStep') || statements.some(commitsOrRollsBack);
  let list = block.body;
  if (hasEndings || kinds.has('goto') || kinds.has('label') || kinds.has('try') || kinds.has('raise')) {
    const declared = statements.flatMap((each) => (each.kind === 'block' ? each.declarations : []));
    const effects = new Effects([...declared, ...body.declarations], context.project);
    const lowering: Lowering = {
      ...setting,
      context,
      body,
      effects,
      errors: new ErrorVariables(body),
      declarations: block.declarations,
      canCommit: canCommit(list, setting, context),
    };
    // Later steps tell statements apart by identity.
    list = replaceStatements(list, (statement) =>
      'body' in statement || 'branches' in statement ? undefined : [{ ...statement }],
    );
    if (kinds.has('goto') || kinds.has('label')) list = lowerGotos(list, lowering);
    if (hasEndings && lowering.canCommit && kinds.has('open')) list = withFetchLoopsHeld(list);
    if (hasEndings)
      list = withEndings(withOpenTransactionUndone(resolveSavepoints(list, lowering), lowering), lowering);
    list = withCommitsBeforeErrors(lowerTries(list, lowering), lowering);
    const rollbacks = new Rollbacks(lowering);
    list = withRecordsRaised(
      withForbiddenCallsGuarded(withoutSteps(rollbacks.lower(list), rollbacks.depth), lowering),
    );
  }
  return flattened({ ...block, declarations: [...block.declarations, ...body.declarations], body: list });
}

function canCommit(list: List, { kind, facts, needsOneTransaction }: BodySetting, context: Context): boolean {
  if (needsOneTransaction || (kind !== 'script' && kind !== 'procedure')) return false;
  // A dynamic block runs inside its `EXECUTE`.
  if (kind === 'script') return !context.routine;
  return facts.endsTransaction !== undefined || commitsBeforeRights(list, context);
}

/** An error that is handed back undoes the T-SQL transaction that the routine has left open, as one that is raised does. */
function withOpenTransactionUndone(list: List, lowering: Lowering): List {
  return list.map((each) => {
    if (each.kind !== 'try' || !each.record || isImplicit(lowering)) return each;
    if (!traceTransaction(each.body, undefined, lowering).failed.some(({ state }) => state.pending))
      return each;
    const rollback: pg.TransactionStep = {
      kind: 'transactionStep',
      span: each.span,
      step: 'rollback',
      isImplied: true,
    };
    return {
      ...each,
      handlers: each.handlers.map((handler) => ({ ...handler, body: [rollback, ...handler.body] })),
    };
  });
}

/** A block that holds nothing but a bare block takes over its statements and handlers. */
function flattened(block: pg.Block): pg.Block {
  const flat = (list: List): List =>
    replaceStatements(list, (statement) => (statement.kind === 'block' ? [flattened(statement)] : undefined));
  const body = flat(block.body);
  const handlers = block.handlers?.map((handler) => ({ ...handler, body: flat(handler.body) }));
  const [only, ...others] = body;
  const isBare =
    only?.kind === 'block' && others.length === 0 && !only.label && only.declarations.length === 0;
  const { leading = [], trailing = [], following = [] } = only?.comments ?? {};
  if (!isBare || block.handlers?.length || trailing.length + following.length > 0)
    return { ...block, body, handlers };
  const comments: List = leading.length > 0 ? [{ kind: 'commentOnly', comments: { leading } }] : [];
  return { ...block, body: [...comments, ...only.body], handlers: only.handlers };
}
