/** Concatenation, and the arithmetic of numbers, dates and intervals. */
import { BIGINT, DECIMAL, INTEGER, isNumeric, TEXT, UNKNOWN } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type { Value } from '../../shared/dialect.js';
import {
  constantNumber,
  extract,
  intervalOf,
  negative,
  shiftedMoment,
  typed,
} from '../../shared/expressions/values.js';
import { coerce, commonType, nonEmpty, toText } from './coerce.js';
import { givenZone, inZone } from './time-zones.js';
import { DATE, declaredInterval, DURATION, isWhole } from './types.js';

export function concatenatedParts(node: source.Expression): source.Expression[] {
  const parts: source.Expression[] = [];
  let left = node;
  for (; left.kind === 'binary' && left.operator === '||'; left = left.left) parts.push(left.right);
  return [left, ...parts.reverse()];
}

/** NULL counts as nothing, and a result of nothing is NULL. */
export function concatenate(values: Value[]): Value {
  const parts = values.map((value) => (isWhole(value.type) ? value.expression : toText(value)));
  const notNull = values.some((value) => value.notNull);
  const joined = make.call('concat', ...parts);
  return typed(notNull ? joined : nonEmpty(joined), TEXT, notNull);
}

export function asNumber(value: Value): Value {
  return value.type.kind === 'string' || value.type.kind === 'xml' || value.type.kind === 'null'
    ? typed(coerce(value, DECIMAL, 'exact'), DECIMAL)
    : value;
}

/** `(later - earlier) YEAR TO MONTH`. PostgreSQL's difference has only days. */
export function monthsApart(later: Value, earlier: Value): Value {
  const months = make.helper('months_between', coerce(later, DATE, 'exact'), coerce(earlier, DATE, 'exact'));
  return typed(intervalOf(make.call('round', months), 'month'), declaredInterval('months'));
}

function wraps(...values: Value[]): boolean {
  const isSimple = ({ type }: Value): boolean => type.kind === 'integer' && type.wraps === true;
  return (
    values.some(isSimple) &&
    values.every((each) => isSimple(each) || (each.type === INTEGER && each.expression.kind === 'number'))
  );
}

/** Of values that are held as integers, but that Oracle adds as `NUMBER`. */
function largestSum(...values: Value[]): number | undefined {
  const sizes = values.map(({ type, expression }) => {
    if (type.kind !== 'integer') return NaN;
    if (expression.kind === 'number') return type === BIGINT ? NaN : Math.abs(Number(expression.value));
    return type.most ?? 10 ** (type.digits ?? NaN);
  });
  const sum = sizes.reduce((left, right) => left + right);
  return Number.isNaN(sum) || values.every(({ expression }) => expression.kind === 'number')
    ? undefined
    : sum;
}

/** PostgreSQL keeps sixteen decimals of a power, however small it is. */
export function mayBeTiny(base: Value, exponent: Value): boolean {
  const times = constantNumber(exponent) ?? NaN;
  return !(times >= 0 && (times <= 4 || isWhole(base.type)));
}

export function smallPower(base: Value, exponent: Value): Value {
  return typed(
    make.helper('number_power', coerce(base, DECIMAL, 'argument'), coerce(exponent, DECIMAL, 'argument')),
    DECIMAL,
  );
}

export function arithmetic(left: Value, operator: source.BinaryOperator, right: Value): Value {
  const plain = (first: pg.Expression = left.expression): pg.Expression =>
    make.binary(first, operator === '**' ? '^' : operator, right.expression);
  if (left.type.kind === 'timestamp' && right.type.kind === 'timestamp') {
    return left.type.legacy && right.type.legacy
      ? typed(make.binary(extract('epoch', plain()), '/', make.number(86400)), DECIMAL)
      : typed(plain(), DURATION);
  }
  const [date, amount] = right.type.kind === 'timestamp' ? [right, left] : [left, right];
  if (date.type.kind === 'timestamp') {
    const zone = givenZone(date);
    if (amount.type.kind === 'interval') {
      const mayLackDay =
        amount.type.unit === 'months' &&
        !(date.expression.kind === 'call' && date.expression.name.name === 'trunc_date');
      const moved = date.type.zoned
        ? shiftedMoment(date.expression, operator, amount.expression)
        : mayLackDay
          ? make.helper(
              'plus_months',
              date.expression,
              operator === '-' ? negative(amount.expression) : amount.expression,
            )
          : plain();
      return zone ? inZone(moved, zone) : typed(moved, date.type);
    }
    const sum = make.binary(coerce(date, DATE, 'operand'), operator, intervalOf(amount.expression, 'day'));
    return typed(amount.type.kind === 'integer' ? sum : make.cast(sum, make.type('timestamp', 0)), DATE);
  }
  if (left.type.kind === 'interval' || right.type.kind === 'interval')
    return typed(plain(), left.type.kind === 'interval' ? left.type : right.type);
  if (operator === '%' && !constantNumber(right))
    return typed(
      make.helper('modulo', coerce(left, DECIMAL, 'argument'), coerce(right, DECIMAL, 'argument')),
      DECIMAL,
    );
  const type = isNumeric(left.type) && isNumeric(right.type) ? commonType([left, right]) : UNKNOWN;
  if (operator === '**' && type.kind !== 'float' && mayBeTiny(left, right)) return smallPower(left, right);
  if (['+', '-', '*'].includes(operator) && wraps(left, right))
    return typed(make.helper('wrapped_integer', plain(make.cast(left.expression, 'bigint'))), {
      kind: 'integer',
      bytes: 4,
      wraps: true,
    });
  const most = operator === '+' || operator === '-' ? largestSum(left, right) : undefined;
  if (most !== undefined && type.kind === 'integer') {
    if (most < 2 ** (8 * type.bytes - 1)) return typed(plain(), { ...type, most });
    return type.bytes === 4
      ? typed(plain(make.cast(left.expression, 'bigint')), { kind: 'integer', bytes: 8, most })
      : typed(plain(make.cast(left.expression, 'numeric')), DECIMAL);
  }
  // Whole numbers would lose the fraction of a quotient, or overflow in a product.
  if (operator === '*' && type.kind === 'integer' && type.bytes < 8)
    return typed(plain(make.cast(left.expression, 'bigint')), BIGINT);
  const widens =
    (operator === '/' && type.kind !== 'decimal' && type.kind !== 'float') ||
    (type.kind === 'integer' && (operator === '*' || operator === '**'));
  if (widens) return typed(plain(make.cast(left.expression, 'numeric')), DECIMAL);
  // PostgreSQL reads ten digits as an integer if they fit one, and the sum then may not.
  const isNearLimit = [left, right].some(
    (value) => value.type === BIGINT && value.expression.kind === 'number',
  );
  return typed(
    type.kind === 'integer' && isNearLimit ? plain(make.cast(left.expression, 'bigint')) : plain(),
    type,
  );
}
