/** Conversions to SQL Server's date and time types. */
import { isNumeric, type SqlType, type TimestampType } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { fail, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { constantNumber, constantText, intervalOf, typed, UTC } from '../../shared/expressions/values.js';
import { emulates } from '../emulation.js';
import { isoOfBytes, isoText, roundedIso, toMicroseconds } from './date-literals.js';
import { inZone, shownIn, wallClock } from './time-zones.js';
import { DATETIME2 } from './types.js';

/** Day 0 of `datetime`, and the date of a time that has none. */
export const EPOCH: pg.Expression = { kind: 'typedLiteral', type: 'timestamp', value: '1900-01-01' };

/** The argument that tells a helper the order of the fields, where some `SET DATEFORMAT` of the input changes it. */
export function orderInForce(type: SqlType, { project, isStored }: Context): pg.Expression[] {
  if (isStored || project.mentioned('dayFirst').size === 0) return [];
  return [make.helper('date_order', ...(type.kind === 'timestamp' && type.legacy ? [make.TRUE] : []))];
}

/** Whether `SET DATEFORMAT` has no say in how a text is read. */
function hasOneReading(text: string, type: SqlType): boolean {
  return (
    /^\d{8}\b|^\d{4}-\d\d-\d\dT/.test(text) ||
    type.kind === 'time' ||
    (/^\d{4}/.test(text) && !(type.kind === 'timestamp' && type.legacy))
  );
}

export function rounded(expression: pg.Expression, type: SqlType, context: Context): pg.Expression {
  if (type.kind !== 'timestamp' || !type.legacy) return expression;
  if (type.legacy !== 'datetime') return make.helper('as_smalldatetime', expression);
  return emulates('datetimeRounding', context) ? make.helper('as_datetime', expression) : expression;
}

/** The bytes of a `datetime` count days, and then 300ths of a second; those of a `smalldatetime`, days and minutes. */
function fromBytes(bytes: pg.Expression, type: TimestampType): pg.Expression {
  const isSmall = type.legacy === 'smalldatetime';
  const whole = make.helper('binary_to_integer', bytes, make.number(8));
  const bits = isSmall ? 16 : 32;
  const days = make.binary(whole, '>>', make.number(bits));
  const ticks = make.binary(whole, '&', make.number(2 ** bits - 1));
  const time = isSmall
    ? intervalOf(ticks, 'minute')
    : intervalOf(make.call('round', make.binary(ticks, '/', make.number('0.3'))), 'millisecond');
  return make.binary(make.binary(EPOCH, '+', intervalOf(days, 'day')), '+', time);
}

/** What has no offset gets +00:00. */
function toZoned(value: Value, type: TimestampType, context: Context): Value {
  const { expression, type: from } = value;
  if (from.kind === 'timestamp' && from.zoned) return value;
  if (from.kind !== 'string') return inZone(toTemporal(value, DATETIME2, context), UTC);
  const [, local = '', offset = '+00:00'] =
    /^(.*?)(?:(?<=:.*)\s*(?:([-+]\d\d:\d\d)|Z))?$/.exec(constantText(value)?.trim() ?? '') ?? [];
  const order = orderInForce(type, context);
  const iso = order.length === 0 || hasOneReading(local, type) ? isoText(local) : undefined;
  if (!iso) return typed(make.helper('to_datetimeoffset', expression, ...order), { ...type, precision: 7 });
  const moment: pg.Expression = { kind: 'typedLiteral', type: 'timestamptz', value: `${iso} ${offset}` };
  return shownIn(
    moment,
    offset === '+00:00' ? UTC : make.interval(offset),
    iso.includes('.') ? 7 : type.precision,
  );
}

export function toTemporal(value: Value, type: SqlType, context: Context): Value {
  const { expression, type: from } = value;
  if (type.kind === 'timestamp' && type.zoned) return toZoned(value, type, context);
  const isLegacy = type.kind === 'timestamp' && type.legacy !== undefined;
  const moment = (inner: pg.Expression): Value => {
    if (type.kind === 'timestamp') return typed(rounded(inner, type, context), isLegacy ? type : DATETIME2);
    return typed(make.cast(inner, type.kind), type.kind === 'time' ? { kind: 'time', precision: 7 } : type);
  };
  if (from.kind === 'string') {
    const text = constantText(value)?.trim() ?? '';
    const order = hasOneReading(text, type) ? [] : orderInForce(type, context);
    const iso =
      type.kind === 'time'
        ? /^\d\d?:\d\d(:\d\d(\.\d+)?)?$/.exec(toMicroseconds(text))?.[0]
        : order.length > 0
          ? undefined
          : isoText(text);
    const literal = type.kind as 'date';

    if (iso)
      return typed(
        { kind: 'typedLiteral', type: literal, value: roundedIso(iso, type) },
        iso.includes('.') && !isLegacy ? ({ ...type, precision: 7 } as SqlType) : type,
      );
    return moment(make.helper('to_datetime', expression, ...order));
  }
  if (from.kind === 'binary') {
    const hex =
      expression.kind === 'cast' ? constantText({ expression: expression.operand })?.slice(2) : undefined;
    const iso = hex && isoOfBytes(hex, type);
    if (iso) return typed({ kind: 'typedLiteral', type: type.kind as 'date', value: iso }, type);
    if (type.kind === 'timestamp' && type.legacy) return typed(fromBytes(expression, type), type);
    fail(unsupportedConstruct, value, 'a cast of these bytes to a date or a time');
  }
  if (isNumeric(from) || from.kind === 'bit') {
    if (constantNumber(value) === 0) return typed(EPOCH, DATETIME2);
    const days = context.project.dialect.values.coerce(value, { kind: 'decimal' }, 'operand', context);
    const sum = make.binary(EPOCH, '+', intervalOf(days, 'day'));
    return from.kind === 'integer' ? typed(sum, DATETIME2) : moment(sum);
  }
  if (from.kind === 'time' && type.kind === 'timestamp') return moment(make.binary(EPOCH, '+', expression));
  if (from.kind === 'timestamp' && from.zoned) return moment(wallClock(value));
  const isFiner =
    from.kind === 'timestamp' &&
    type.kind === 'timestamp' &&
    isLegacy &&
    from.legacy !== type.legacy &&
    (from.precision > type.precision || (from.precision === 3 && !from.legacy));
  return isFiner ? moment(expression) : value;
}
