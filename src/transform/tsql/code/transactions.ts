/** `BEGIN`, `COMMIT`, `ROLLBACK` and `SAVE`, in a body and in a plain script. */
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { encloses } from '../../../syntax/parts.js';
import { flatten, reads, transactionName, type Next } from '../../../syntax/tsql-statements.js';
import type * as tsql from '../../../syntax/tsql.js';
import { contains } from '../../../syntax/walk.js';
import type { Context } from '../../shared/context.js';
import { isError } from '../../shared/control/flow.js';
import { allOfKind, bodyReads, perBody } from '../lookups.js';
import { type Frame } from './frame.js';
import { convertPlain } from './plain-statements.js';
import { convertError, notingRollback, raised } from './raiserror.js';
import { newScriptState, scriptStates } from './script-state.js';

/** `XACT_STATE() > 0` is false of a transaction that can only be rolled back, so a commit cannot do without that test. */
function testsForTransaction(node: source.Expression, commits: boolean): boolean {
  if (node.kind === 'logical') return node.operands.every((each) => testsForTransaction(each, commits));
  if (node.kind !== 'comparison' || node.right.kind !== 'literal' || node.right.value !== '0') return false;
  const { left, operator } = node;
  if (left.kind === 'variable') return left.name.name === '@@trancount' && ['>', '<>'].includes(operator);
  return (
    left.kind === 'call' &&
    left.name[0]?.name === 'xact_state' &&
    (operator === '<>' || (operator === '>' && !commits))
  );
}

/** A rollback in a trigger fails the statement that fired it, once the message that follows has been given. */
function abortTrigger(next: Next, frame: Frame, context: Context): pg.PlStatement[] {
  const isMessage = next?.kind === 'raiseError' || next?.kind === 'throw';
  const message = isMessage
    ? [convertError(next, context)]
    : next?.kind === 'print'
      ? convertPlain(next, context)
      : [];
  if (isMessage) frame.afterRollback = next;
  // An error that follows says more than SQL Server's own.
  if (message.some(isError)) return [];
  const text = make.string('The transaction ended in the trigger. The batch has been aborted.');
  return [...message, notingRollback(raised(text, [3609, 16, 1].map(make.number)))];
}

/** The setting by which a batch's block tells its script to roll back and not to commit. */
export const ROLLBACK_WANTED = make.string('plport.rollback');

function leftToScript({ action }: tsql.Transaction, { scriptEndings }: Frame): pg.PlStatement[] {
  const isChoice = action === 'rollback' && scriptEndings.some((each) => each.action === 'commit');
  return isChoice
    ? [make.perform(make.call('set_config', ROLLBACK_WANTED, make.string('on'), make.TRUE))]
    : [];
}

export function convertTransaction(
  node: tsql.Transaction,
  frame: Frame,
  context: Context,
  next: Next,
): pg.PlStatement[] {
  const name = transactionName(node);
  const isPartial =
    node.action === 'rollback' &&
    name &&
    allOfKind(frame.statements, 'transaction').some(({ action }) => action === 'save');
  if (frame.event && node.action === 'rollback' && !isPartial) return abortTrigger(next, frame, context);
  const step = node.action === 'save' ? 'savepoint' : node.action;
  const savepoint = step === 'savepoint' || step === 'rollback' ? name : undefined;
  const pending: pg.PlStatement[] = frame.scriptEndings.includes(node)
    ? leftToScript(node, frame)
    : [{ kind: 'transactionStep', span: node.span, step, savepoint }];
  if (step === 'savepoint' || isPartial || !readsDepth(frame.statements)) return pending;
  const depth = frame.counter('trancount');
  if (step === 'rollback') return [...pending, make.assign(depth, make.number(0))];
  const changed = make.binary(depth, step === 'begin' ? '+' : '-', make.number(1));
  const lostGuard = allOfKind(frame.statements, 'if').some(
    (each) => encloses(each.span, node.span) && isNeedlessGuard(each),
  );
  return [
    ...pending,
    make.assign(depth, lostGuard ? make.call('greatest', changed, make.number(0)) : changed),
  ];
}

/** The usual guard of a rollback or a commit. Once lowered, they do nothing with no transaction open. */
export function isNeedlessGuard({ condition, then, otherwise }: tsql.If): boolean {
  const actions = flatten([then]).flatMap((each) =>
    each.kind === 'empty' ? [] : each.kind === 'transaction' && each.action,
  );
  return (
    !otherwise &&
    actions.every((action) => action === 'commit' || action === 'rollback') &&
    testsForTransaction(condition, actions.includes('commit'))
  );
}

/** Whether a body reads the count of open transactions, other than in a needless guard. */
export const readsDepth = perBody(
  (body) =>
    bodyReads(body, '@@trancount', 'xact_state') &&
    contains<tsql.Statement | source.Expression>(
      body,
      (each) =>
        (each.kind === 'variable' || each.kind === 'call') && reads(each, '@@trancount', 'xact_state'),
      (each) => each.kind === 'if' && isNeedlessGuard(each),
    ),
);

/** Only the outermost `BEGIN` and `COMMIT` are real. A rollback to a savepoint uses it up. */
export function scriptTransaction(
  { action, name }: tsql.Transaction,
  context: Context,
): pg.TransactionCommand[] {
  const script = scriptStates.get(context) ?? newScriptState();
  const savepoint = name?.kind === 'name' ? (name.parts[0]?.name ?? '') : '';
  if (action === 'save') {
    script.savepoints.push(savepoint);
    return [{ kind: 'transactionCommand', command: 'savepoint', savepoint }];
  }
  if (action === 'rollback' && script.savepoints.includes(savepoint)) {
    script.savepoints.length = script.savepoints.lastIndexOf(savepoint);
    return (['rollback to savepoint', 'release savepoint'] as const).map((command) => ({
      kind: 'transactionCommand',
      command,
      savepoint,
    }));
  }
  const before = script.depth;
  script.depth = action === 'begin' ? before + 1 : action === 'commit' ? Math.max(before - 1, 0) : 0;
  if (script.depth === 0) script.savepoints = [];
  return before === 0 || script.depth === 0 ? [{ kind: 'transactionCommand', command: action }] : [];
}
