/** What the value rules of both dialects are made with. */
import type { SqlType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Context } from '../context.js';
import type { Value } from '../dialect.js';

export const NULL_VALUE: Value = { expression: make.NULL, type: { kind: 'null' } };

export function typed(expression: pg.Expression, type: SqlType, notNull?: boolean): Value {
  return { expression, type, notNull };
}

export function constantText({ expression }: Pick<Value, 'expression'>): string | undefined {
  return expression.kind === 'string' ? expression.value : undefined;
}

export function constantNumber(value: Pick<Value, 'expression'> | undefined): number | undefined {
  return value?.expression.kind === 'number' ? Number(value.expression.value) : undefined;
}

export function negative(expression: pg.Expression): pg.Expression {
  if (expression.kind !== 'number') return { kind: 'unary', operator: '-', operand: expression };
  return make.number(expression.value.startsWith('-') ? expression.value.slice(1) : `-${expression.value}`);
}

/** So many of a unit, such as `day`. */
export function intervalOf(count: pg.Expression, unit: string): pg.Expression {
  if (count.kind !== 'number') return make.binary(count, '*', make.interval(`1 ${unit}`));
  return make.interval(`${count.value} ${unit}${Math.abs(Number(count.value)) === 1 ? '' : 's'}`);
}

export function extract(field: string, operand: pg.Expression): pg.Expression {
  return { kind: 'extract', field, operand };
}

/** The sources' clock goes on during a transaction, and stands still during one query. */
export function currentTime(context: Context): pg.Expression {
  if (!context.body) return make.call('statement_timestamp');
  const clock = make.call('clock_timestamp');
  return context.scope?.tables.length ? make.subquery(make.select([clock])) : clock;
}

/** A `LIKE` with no `ESCAPE` has no escape character in the sources; in PostgreSQL it has the backslash. */
export function likeEscape(
  pattern: pg.Expression,
  escape: pg.Expression | undefined,
): pg.Expression | undefined {
  return escape ?? (pattern.kind === 'string' && !pattern.value.includes('\\') ? undefined : make.string(''));
}
