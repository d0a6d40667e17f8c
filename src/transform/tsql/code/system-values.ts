/** `@@ROWCOUNT`, `SCOPE_IDENTITY()` and their like, whose values a body keeps itself. */
import { INTEGER } from '../../../analyze/types.js';
import { ownTransactionsCounted } from '../../../diagnostics/catalogue/tsql-differences.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { setsXactAbort } from '../../../syntax/tsql-statements.js';
import { report, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { negative, typed } from '../../shared/expressions/values.js';
import { allOfKind, bodyReads } from '../lookups.js';
import { cursorStatus } from './cursors.js';
import { errorFunction } from './error-functions.js';
import { inCatch, type Frame } from './frame.js';
import { scriptStates } from './script-state.js';

/** Under `XACT_ABORT`, an error leaves the transaction able only to roll back, which is the state -1. */
function transactionState(depth: pg.Expression, frame: Frame | undefined, context: Context): pg.Expression {
  const open = make.call('least', depth, make.number(1));
  const aborts = setsXactAbort(frame?.statements);
  return (aborts || scriptStates.get(context)?.aborts) && inCatch.get(context) ? negative(open) : open;
}

export function systemValue(
  name: string,
  node: source.Expression,
  frame: Frame | undefined,
  context: Context,
): Value | undefined {
  const depth = (): pg.Expression =>
    frame?.counter('trancount') ?? make.number(scriptStates.get(context)?.depth ?? 0);
  switch (name) {
    case '@@rowcount':
    case 'rowcount_big':
    case '@@error':
    case '@@fetch_status':
    case '@@cursor_rows':
      return typed(
        frame?.counter(name.replace('@@', '').replace('_big', '')) ?? make.number(0),
        INTEGER,
        true,
      );
    case '@@trancount':
    case 'xact_state':
      if (context.routine ?? allOfKind(frame?.statements, 'execute').length > 0)
        report(
          context,
          ownTransactionsCounted,
          node,
          name.toUpperCase(),
          context.routine ? 'routine' : 'script',
        );
      return typed(
        name === 'xact_state' ? transactionState(depth(), frame, context) : depth(),
        INTEGER,
        true,
      );
    case 'scope_identity':
    case '@@identity': {
      const isOwn =
        name === 'scope_identity' &&
        frame &&
        bodyReads(frame.statements, name) &&
        (context.routine ?? frame.statements.some(({ kind }) => kind === 'insert'));
      return typed(isOwn ? frame.identity() : make.helper('last_identity'), {
        kind: 'decimal',
        precision: 38,
        scale: 0,
      });
    }
    case 'cursor_status':
      return node.kind === 'call' ? typed(cursorStatus(node, frame), INTEGER, true) : undefined;
    case 'trigger_nestlevel':
      return typed(make.call('pg_trigger_depth'), INTEGER, true);
    default:
      return errorFunction(name, node, context);
  }
}
