import { INTEGER, TEXT, UNKNOWN, type SqlType } from '../../../analyze/types.js';
import { noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import { typeAssumed } from '../../../diagnostics/catalogue/values.js';
import { excerptOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { fail, report, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { intervalOf, negative, NULL_VALUE, typed } from '../../shared/expressions/values.js';
import { isSwitchedOff } from '../set-options.js';
import { coerce } from './coerce.js';
import { commonType, decimalResult } from './common-type.js';
import { EPOCH, rounded } from './dates.js';
import { asText } from './text.js';

const LONGEST_PLAIN_QUOTIENT = 12;

export function convertUnary(node: source.Unary, context: Context): Value {
  const value = convertExpression(node.operand, context);
  if (node.operator === '+' || value.type.kind === 'null') return value;
  if (node.operator === '-')
    return typed(
      negative(value.type.kind === 'bit' ? coerce(value, INTEGER, 'operand', context) : value.expression),
      value.type.kind === 'bit' ? INTEGER : value.type,
      value.notNull,
    );
  if (value.type.kind === 'bit') return typed(make.not(value.expression), value.type);
  const isTiny = value.type.kind === 'integer' && value.type.bytes === 1;
  return typed(
    isTiny
      ? make.cast(make.binary(make.number(255), '-', value.expression), 'smallint')
      : { kind: 'unary', operator: '~', operand: value.expression },
    value.type,
  );
}

export function convertBinary(node: source.Binary, context: Context): Value {
  // Long concatenations are common, so the left side is not walked by recursion.
  const chain = [node];
  for (let { left } = node; left.kind === 'binary' && !context.override; left = left.left) chain.push(left);
  const first = convertExpression((chain.at(-1) ?? node).left, context);
  const value = chain.reduceRight(
    (left, link) => applyOperator(left, link, convertExpression(link.right, context), context),
    first,
  );
  return chain.length > LONGEST_CHAIN ? { ...value, expression: regrouped(value.expression) } : value;
}

const LONGEST_CHAIN = 100;

/** PostgreSQL runs out of stack on thousands of `||` in a row, so they are put in groups. */
function regrouped(expression: pg.Expression): pg.Expression {
  const parts: pg.Expression[] = [];
  let left = expression;
  for (; left.kind === 'binary' && left.operator === '||'; left = left.left) parts.push(left.right);
  const all = [left, ...parts.reverse()];
  const groups = Array.from({ length: Math.ceil(all.length / LONGEST_CHAIN) }, (_, index) =>
    make.concatenated(...all.slice(index * LONGEST_CHAIN, (index + 1) * LONGEST_CHAIN)),
  );
  return make.concatenated(...groups);
}

/** In PostgreSQL `^` is a power, and `#` the exclusive or. */
function operation(left: pg.Expression, operator: string, right: pg.Expression): pg.Expression {
  return make.binary(left, operator === '^' ? '#' : operator, right);
}

function applyOperator(left: Value, node: source.Binary, right: Value, context: Context): Value {
  const { operator } = node;
  if (operator.endsWith('='))
    fail(
      noCounterpart,
      node,
      `the old outer join ${operator}`,
      'Write it as a LEFT JOIN, as SQL Server has required since 2012.',
    );
  const notNull = left.notNull && right.notNull;
  const kinds = [left.type.kind, right.type.kind];
  if (kinds.every((kind) => kind === 'null')) return NULL_VALUE;
  let type = commonType([left, right]);
  if (kinds.includes('unknown') && operator === '+') {
    if (kinds.includes('string')) type = TEXT;
    else if (kinds.every((kind) => kind === 'unknown'))
      report(context, typeAssumed, node, excerptOf(node.span), 'an addition');
  }
  if (type.kind === 'string' || operator === '||') return { ...concatenate(left, right), notNull };
  if (type.kind === 'unknown') return typed(operation(left.expression, operator, right.expression), UNKNOWN);
  if (type.kind === 'binary' && operator === '+')
    return typed(make.binary(left.expression, '||', right.expression), type, notNull);
  if (type.kind === 'timestamp' || type.kind === 'date')
    return typed(dateArithmetic(left, operator, right, type, context), type, notNull);
  if (type.kind === 'bit' && '&|^'.includes(operator)) {
    const [first, second] = [left, right].map((value) => coerce(value, INTEGER, 'operand', context)) as [
      pg.Expression,
      pg.Expression,
    ];
    return typed(make.binary(operation(first, operator, second), '<>', make.number(0)), type, notNull);
  }
  return {
    ...arithmetic(
      left,
      operator,
      right,
      type.kind === 'bit' || type.kind === 'binary' ? INTEGER : type,
      context,
    ),
    notNull,
  };
}

function concatenate(left: Value, right: Value): Value {
  const [first, second] = [left, right]
    .map((value) => (value.type.kind === 'unknown' ? { ...value, type: TEXT } : value))
    .map(asText) as [ReturnType<typeof asText>, ReturnType<typeof asText>];
  const length =
    first.type.length === undefined || second.type.length === undefined
      ? undefined
      : first.type.length + second.type.length;
  const type: SqlType = {
    kind: 'string',
    fixed: false,
    length,
    national: first.type.national || second.type.national,
    caseSensitive: first.type.caseSensitive || second.type.caseSensitive,
  };
  return typed(make.binary(first.expression, '||', second.expression), type);
}

/** A number is so many days, and a second date is the days since day 0. */
function dateArithmetic(
  left: Value,
  operator: string,
  right: Value,
  type: SqlType,
  context: Context,
): pg.Expression {
  const [date, amount] = left.type.kind === 'timestamp' || operator === '-' ? [left, right] : [right, left];
  const start = coerce(date, type, 'operand', context);
  if (amount.type.kind === 'integer' || amount.type.kind === 'unknown')
    return make.binary(start, operator, intervalOf(amount.expression, 'day'));
  return rounded(
    make.binary(start, operator, make.binary(coerce(amount, type, 'operand', context), '-', EPOCH)),
    type,
    context,
  );
}

function arithmetic(left: Value, operator: string, right: Value, type: SqlType, context: Context): Value {
  const operand = (value: Value): pg.Expression => {
    const isForeign = value.type.kind === 'string' || value.type.kind === 'binary';
    return coerce(value, type, isForeign || value.type.kind === 'null' ? 'exact' : 'operand', context);
  };
  const forgives =
    '/%'.includes(operator) &&
    isSwitchedOff('ansi_warnings', context) &&
    isSwitchedOff('arithabort', context);
  const [first, second] = [
    operand(left),
    forgives ? make.call('nullif', operand(right), make.number(0)) : operand(right),
  ];
  const plain = operation(first, operator, second);
  if (type.kind === 'money') {
    const places = make.number(4);
    if (operator === '/') return typed(make.call('trunc', plain, places), type);
    return typed(
      operator === '*' && left.type.kind === right.type.kind ? make.call('round', plain, places) : plain,
      type,
    );
  }
  // PostgreSQL computes `real` with any other number in double precision.
  if (type.kind === 'float' && type.bytes === 4 && left.type.kind !== right.type.kind)
    return typed(make.cast(plain, 'real'), type);
  if (type.kind !== 'decimal') return typed(plain, type);
  const { reduced, ...result } = decimalResult(
    operator,
    left.type.kind === 'string' ? type : left.type,
    right.type.kind === 'string' ? type : right.type,
  );
  const scale = make.number(result.scale);
  if (operator !== '/') return typed(reduced ? make.call('round', plain, scale) : plain, result);
  const dividend =
    result.scale > LONGEST_PLAIN_QUOTIENT ? make.call('round', first, make.number(result.scale + 1)) : first;
  return typed(make.call('trunc', make.binary(dividend, '/', second), scale), result);
}
