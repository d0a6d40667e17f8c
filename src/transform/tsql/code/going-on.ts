/**
 * Outside `TRY`, `RAISERROR` does not end the routine. Its error is kept, and raised when the outermost converted code ends.
 * Under a caller's `TRY` it does end it, so the second form of a procedure is told whether there is one.
 */
import { errorEndsRoutine } from '../../../diagnostics/catalogue/code.js';
import { triggerErrorUndoes } from '../../../diagnostics/catalogue/tsql-differences.js';
import * as make from '../../../postgres/build.js';
import { everyStatement, replaceStatements } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { setsXactAbort } from '../../../syntax/tsql-statements.js';
import type * as tsql from '../../../syntax/tsql.js';
import { report, type Context } from '../../shared/context.js';
import { conditionOf } from '../../shared/control/conditions.js';
import { ERROR_TYPE, errorOf } from '../../shared/control/error-record.js';
import { isError } from '../../shared/control/flow.js';
import { raiseIfSet } from '../../shared/control/hand-back.js';
import { withComments } from '../../shared/statements.js';
import { allOfKind } from '../lookups.js';
import { Frame, inErrorTest, inTry } from './frame.js';

const [RAISED, IN_TRY] = ['plport_raised', 'plport_in_try'];

/** What SQL Server takes for a fault of one statement: broken constraints, and values that do not fit. */
const OF_ONE_STATEMENT: pg.Condition[] = ['23000', '21000', '22001', '22003', '22012', '44000'].map(
  conditionOf,
);

/** They follow the error, in the second form of a procedure that goes on. */
export const GOING_ON_PARAMETERS: pg.Parameter[] = [
  { name: RAISED, mode: 'inout', type: ERROR_TYPE },
  { name: IN_TRY, type: make.type('boolean') },
];

function goesOn({ facts }: Frame, context: Context): boolean {
  return facts.afterRaiserror === 'goesOn' && !inTry.get(context) && !inErrorTest.get(context);
}

function keptError(frame: Frame): pg.Expression {
  return frame.facts.handsBack ? make.variable(RAISED) : frame.body.singleton('v_raised', ERROR_TYPE);
}

function keeping(error: pg.Expression, frame: Frame): pg.PlStatement[] {
  const kept = keptError(frame);
  const ending: pg.PlStatement[] = frame.facts.handsBack
    ? [make.ifThen(make.variable(IN_TRY), [{ kind: 'raise', error: kept }])]
    : [];
  return [make.assign(kept, make.helper('first_error', kept, error)), ...ending];
}

/** What a `RAISERROR` becomes in its place. */
export function raiserrorInPlace(
  converted: pg.PlStatement,
  node: tsql.RaiseError,
  frame: Frame,
  context: Context,
): pg.PlStatement[] {
  if (goesOn(frame, context))
    return replaceStatements([converted], (each) => {
      const error = isError(each) && errorOf(each);
      return error ? keeping(error, frame) : undefined;
    });
  if (inTry.get(context) || inErrorTest.get(context) || !everyStatement([converted]).some(isError))
    return [converted];
  if (frame.event && allOfKind(frame.statements, 'transaction').every(({ action }) => action !== 'rollback'))
    report(context, triggerErrorUndoes, node);
  else if (frame.facts.afterRaiserror === 'stops') report(context, errorEndsRoutine, node);
  return [converted];
}

/** With the setting `continueAfterErrors`, the failure of a write is like `RAISERROR`. */
export function goingOnAfter(
  write: pg.PlStatement[],
  { span }: source.Node,
  frame: Frame,
  context: Context,
): pg.PlStatement[] {
  if (
    !context.project.options.continueAfterErrors ||
    !goesOn(frame, context) ||
    setsXactAbort(frame.statements)
  )
    return write;
  return [
    {
      kind: 'try',
      span,
      body: write,
      handlers: [{ conditions: OF_ONE_STATEMENT, body: keeping({ kind: 'caught', item: 'whole' }, frame) }],
    },
  ];
}

/** What a call passes for `GOING_ON_PARAMETERS`, and what follows it. Code that does not go on raises the callee's error at once. */
export function passingOn(
  frame: Frame,
  context: Context,
): { values: pg.Argument[]; before: pg.PlStatement[]; after: pg.PlStatement[] } {
  const isInTry = inTry.get(context) ? make.TRUE : isTold(frame) ? make.variable(IN_TRY) : make.FALSE;
  if (goesOn(frame, context))
    return { values: make.positional([keptError(frame), isInTry]), before: [], after: [] };
  const raised = frame.body.singleton('v_callee_raised', ERROR_TYPE);
  return {
    values: make.positional([raised, isInTry]),
    before: [make.assign(raised, make.NULL)],
    after: isInTry === make.TRUE ? [] : [raiseIfSet(raised)],
  };
}

function isTold({ facts }: Frame): boolean {
  return facts.handsBack && facts.afterRaiserror === 'goesOn';
}

/** A caller's `TRY` takes an error before `@@ERROR` can be read. */
export function yieldingToTry(frame: Frame): pg.PlStatement[] {
  return isTold(frame) ? [make.ifThen(make.variable(IN_TRY), [{ kind: 'raise' }])] : [];
}

/** The outermost code raises the kept error at its end. */
export function raisingKeptError(list: pg.PlStatement[], frame: Frame, { span }: Context): pg.PlStatement[] {
  if (frame.facts.afterRaiserror !== 'goesOn' || frame.facts.handsBack) return list;
  const label = frame.body.claim('work');
  const body =
    list.at(-1)?.kind === 'return'
      ? [...list.slice(0, -1), ...withComments([], list.at(-1)?.comments)]
      : list;
  const jumping = replaceStatements(body, (each) =>
    each.kind === 'return' ? [{ kind: 'goto', span, label, comments: each.comments }] : undefined,
  );
  return [...jumping, { kind: 'label', name: label }, raiseIfSet(keptError(frame))];
}
