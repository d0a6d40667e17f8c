/** A block's exception handlers. */
import type * as pg from '../../../postgres/tree/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { attempt, type Context } from '../../shared/context.js';
import { convertList } from './dispatch.js';
import { conditionsOf } from './exceptions.js';
import { narrowedConditions, stateAfter } from './shared-sqlstates.js';
import { caughtStates } from './symbols.js';

export function convertHandlers(
  block: oracle.Block,
  converted: pg.PlStatement[],
  context: Context,
): pg.Handler[] {
  if (block.handlers.length === 0) return [];
  const inner = caughtStates.with(context, stateAfter(block.body, converted, context));
  const lists = block.handlers.map(({ exceptions, span }) =>
    exceptions
      // A caller that stops reading does not interrupt a PostgreSQL function.
      .filter((name) => name.at(-1)?.name !== 'no_data_needed')
      // An unknown exception is reported, and the others are kept.
      .flatMap((name) => attempt(() => conditionsOf(name, { ...context, span }), { ...context, span }) ?? []),
  );
  return narrowedConditions(lists, block, context).flatMap((conditions, index) => {
    const handler = block.handlers[index];
    return handler && conditions.length > 0
      ? [{ conditions, body: convertList(handler.body, inner), comments: handler.comments }]
      : [];
  });
}
