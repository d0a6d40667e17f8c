/** What the value rules of both dialects are made with. */
import { BOOLEAN, type SqlType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { contains } from '../../../syntax/walk.js';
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

/** The sources read the server's clock, and not that of the connection's time zone. */
export function serverTime(context: Context): pg.Expression {
  return make.helper('server_time', currentTime(context));
}

export const UTC = make.string('UTC');

/** A moment moved by an interval. To PostgreSQL a day is one of the connection's zone, which may have 23 or 25 hours. */
export function shiftedMoment(moment: pg.Expression, operator: string, length: pg.Expression): pg.Expression {
  const unit = length.kind === 'binary' && length.operator === '*' ? length.right : length;
  const [, count = '', name] = (unit.kind === 'typedLiteral' && /^(-?\d+) (\w+?)s?$/.exec(unit.value)) || [];
  if (name && /hour|minute|second/.test(name)) return make.binary(moment, operator, length);
  if (name === 'day' && unit === length)
    return make.binary(moment, operator, make.interval(`${Number(count) * 24} hours`));
  return make.binary(
    make.binary(make.binary(moment, 'at time zone', UTC), operator, length),
    'at time zone',
    UTC,
  );
}

const NEVER_THE_SAME = [
  'random',
  'nextval',
  'gen_random_uuid',
  'clock_timestamp',
  'random_between',
  'random_string',
];

/** Whether working an expression out runs a query or the user's code, or gives another value each time. */
export function runsCode(root: unknown): boolean {
  return contains<pg.Expression>(root, (node) => {
    if (node.kind !== 'call') return node.kind === 'subquery';
    return isUserCall(node) || NEVER_THE_SAME.includes(node.name.name);
  });
}

/** Whether a conversion may write an expression twice. One that holds a `CASE` may hold a copy already, and would double it. */
export function isRepeatable(root: unknown): boolean {
  return !runsCode(root) && !contains(root, ({ kind }) => kind === 'case');
}

/** Whether it calls a routine of the input, and not a built-in or a helper. */
export function isUserCall(node: pg.Call | pg.CallProcedure): boolean {
  if (node.kind === 'call') return !node.builtin && node.name.schema !== make.RUNTIME_SCHEMA;
  return (node.kind as string) === 'callProcedure';
}

export function condition(expression: pg.Expression): Value {
  return { expression, type: BOOLEAN };
}

export function isConstant({ kind }: pg.Expression): boolean {
  return kind === 'null' || kind === 'number' || kind === 'string' || kind === 'boolean';
}

export function numberAsText(number: pg.Expression): pg.Expression {
  return number.kind === 'number' && /^-?\d+$/.test(number.value)
    ? make.string(String(BigInt(number.value)))
    : { ...make.cast(number, 'text'), facts: { isNumber: true } };
}
