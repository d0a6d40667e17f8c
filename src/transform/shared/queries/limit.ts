import { BIGINT } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type { Context } from '../context.js';
import type { QueryResult, Value } from '../dialect.js';
import { convertExpression } from '../dispatch.js';
import { coerce } from '../types.js';

/** `TOP`, `FETCH FIRST` and `OFFSET`. */
export function applyLimit(
  result: QueryResult,
  limit: source.RowLimit | undefined,
  offset: source.Expression | undefined,
  context: Context,
): QueryResult {
  if (!limit && !offset) return result;
  const query: pg.Query = { ...result.query };
  if (offset) query.offset = wholeRows(convertExpression(offset, context), context);
  if (limit) {
    query.limit = rowCount(limit, result.query, context);
    query.withTies = limit.withTies && query.limit !== undefined && Boolean(query.orderBy?.length);
  }
  return { ...result, query };
}

/** The number of rows that a limit keeps of a query's; nothing when it keeps all. A share is rounded up. */
export function rowCount(
  limit: source.RowLimit,
  rows: pg.Query,
  context: Context,
): pg.Expression | undefined {
  const count = convertExpression(limit.count, context);
  if (!limit.percent) return wholeRows(count, context);
  if (count.expression.kind === 'number' && Number(count.expression.value) === 100) return undefined;
  const share = make.binary(
    make.binary(make.call('count', make.STAR), '*', count.expression),
    '/',
    make.number('100.0'),
  );
  const counted = make.derivedTable({ ...rows, orderBy: undefined }, 'counted');
  return make.subquery(make.select([make.call('ceil', share)], { from: [counted] }));
}

/** Both sources drop the fraction of a count, which PostgreSQL would round. */
function wholeRows(count: Value, context: Context): pg.Expression {
  const { expression, type } = count;
  if (expression.kind === 'number') return make.number(expression.value.split('.')[0] || 0);
  const fractional = type.kind === 'float' || (type.kind === 'decimal' && type.scale !== 0);
  return fractional ? make.call('trunc', expression) : coerce(count, BIGINT, 'operand', context);
}
