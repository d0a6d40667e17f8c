/** `BEGIN TRY ... END CATCH`. */
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { flatten, headOfList, reads, type Next } from '../../../syntax/tsql-statements.js';
import type * as tsql from '../../../syntax/tsql.js';
import { contains } from '../../../syntax/walk.js';
import type { Context } from '../../shared/context.js';
import { allOfKind } from '../lookups.js';
import { convertList } from './dispatch.js';
import { errorField } from './error-functions.js';
import { Frame, inCatch, inTry } from './frame.js';
import { withoutGuards } from './script-ending.js';
import { readsDepth } from './transactions.js';

/** A trigger or a procedure may have rolled the transaction back before its error. */
function followingRollback(node: tsql.TryCatch, frame: Frame, { project }: Context): pg.PlStatement[] {
  const mayBeOver = contains<tsql.Statement>(node.body, (each) => {
    if (each.kind === 'execute')
      return (
        project.errorFlow.isInTransactionAt(each.span) &&
        project.callGraph.calleesOf(each).some((key) => project.errorFlow.factsOfKey(key).rollsBackCaller)
      );
    return (
      'output' in each &&
      'target' in each &&
      each.target.kind === 'table' &&
      project.mentioned('rollingBackTable').has(each.target.name.name.name)
    );
  });
  if (!mayBeOver || !allOfKind(frame.statements, 'transaction').some(({ action }) => action === 'begin'))
    return [];
  const rollsBack = withoutGuards(flatten(node.handler)).some(
    (each) => each.kind === 'transaction' && each.action === 'rollback' && !each.name,
  );
  const undoing: pg.PlStatement[] = [
    ...(rollsBack
      ? []
      : [{ kind: 'transactionStep', span: node.span, step: 'rollback', isImplied: true } as const]),
    ...(readsDepth(frame.statements) ? [make.assign(frame.counter('trancount'), make.number(0))] : []),
  ];
  return undoing.length > 0
    ? [make.ifThen(make.helper('ended_transaction', { kind: 'caught', item: 'detail' }), undoing)]
    : [];
}

export function convertTryCatch(node: tsql.TryCatch, frame: Frame, context: Context, next: Next): pg.Try {
  const body = convertList(node.body, frame, inTry.with(context, true), next);
  const noted = reads(headOfList(node.handler), '@@error')
    ? [make.assign(frame.counter('error'), errorField('number'))]
    : [];
  const handler = convertList(node.handler, frame, inCatch.with(context, true), next);
  return {
    kind: 'try',
    span: node.span,
    body,
    handlers: [
      {
        conditions: [{ name: 'others' }],
        body: [...noted, ...followingRollback(node, frame, context), ...handler],
      },
    ],
  };
}
