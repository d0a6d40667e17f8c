/** Conversions to SQL Server's date and time types. */
import { isNumeric, type SqlType, type TimestampType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { constantNumber, constantText, intervalOf, typed, UTC } from '../../shared/expressions/values.js';
import { inZone, shownIn, wallClock } from './time-zones.js';
import { DATETIME2 } from './types.js';

/** Day 0 of `datetime`, and the date of a time that has none. */
export const EPOCH: pg.Expression = { kind: 'typedLiteral', type: 'timestamp', value: '1900-01-01' };

const YEAR_FIRST = /^(?<year>\d{4})([-/.]?)(?<month>\d\d?)\2(?<day>\d\d?)/;
const MONTH_FIRST = /^(?<month>\d\d?)([-/.])(?<day>\d\d?)\2(?<year>\d{4}|\d\d)/;
const TIME = /^(?:[ T]+(\d\d?:\d\d(?::\d\d(?:\.\d+)?)?))?$/;

/** The common spellings of a date in ISO form; any other is read at run time. */
function isoText(text: string): string | undefined {
  const date = YEAR_FIRST.exec(text) ?? MONTH_FIRST.exec(text);
  const time = date && TIME.exec(text.slice(date[0].length));
  const { year = '', month = '', day = '' } = date?.groups ?? {};
  if (!time || (date[2] === '' && date[0].length < 8)) return undefined;
  const century = year.length > 2 ? '' : Number(year) < 50 ? '20' : '19';
  return `${century}${year}-${month.padStart(2, '0')}-${day.padStart(2, '0')}${time[1] ? ` ${toMicroseconds(time[1])}` : ''}`;
}

/** PostgreSQL would round the seventh decimal, and so put the last moment of a day into the next. */
function toMicroseconds(time: string): string {
  return time.replace(/(?<=\.\d{6})\d+/, '');
}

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

/** Whether `datetime`, which counts in thirds of a hundredth of a second, or `smalldatetime` holds this as it is. */
function needsNoRounding(iso: string, type: SqlType): boolean {
  if (type.kind !== 'timestamp' || !type.legacy) return true;
  return type.legacy === 'smalldatetime' ? !/:\d\d:(?!00$)/.test(iso) : !/\.\d\d(?![037]?$)/.test(iso);
}

export function rounded(expression: pg.Expression, type: SqlType): pg.Expression {
  return type.kind === 'timestamp' && type.legacy
    ? make.helper(type.legacy === 'datetime' ? 'as_datetime' : 'as_smalldatetime', expression)
    : expression;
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
    if (type.kind === 'timestamp') return typed(rounded(inner, type), isLegacy ? type : DATETIME2);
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

    if (iso && needsNoRounding(iso, type))
      return typed(
        { kind: 'typedLiteral', type: literal, value: iso },
        iso.includes('.') && !isLegacy ? ({ ...type, precision: 7 } as SqlType) : type,
      );
    return moment(make.helper('to_datetime', expression, ...order));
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
