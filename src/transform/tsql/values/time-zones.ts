/**
 * A `timestamptz` keeps no offset. Within one expression the zone is known all the same, which is enough for the usual
 * `CAST(moment AT TIME ZONE 'UTC' AT TIME ZONE zone AS datetime)`. Any other value is shown in UTC.
 */
import { TEXT, type SqlType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type { Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { typed, UTC } from '../../shared/expressions/values.js';
import { coerce } from '../../shared/types.js';

export function shownIn(instant: pg.Expression, zone: pg.Expression, precision: number): Value {
  return typed({ ...instant, facts: { zone } }, { kind: 'timestamp', precision, zoned: true });
}

/** The date and time that a value shows, as a `timestamp`. */
export function wallClock({ expression, type }: Pick<Value, 'expression' | 'type'>): pg.Expression {
  if (type.kind !== 'timestamp') return make.cast(expression, 'timestamp');
  return type.zoned ? make.binary(expression, 'at time zone', expression.facts?.zone ?? UTC) : expression;
}

/** The zone for a helper that takes a name or an interval, and so must be told which. */
function zoneArgument({ expression }: Pick<Value, 'expression'>): pg.Expression {
  const zone = expression.facts?.zone ?? UTC;
  return zone.kind === 'string' ? make.cast(zone, 'text') : zone;
}

/** The minutes east of Greenwich. */
export function offsetMinutes(value: Value): pg.Expression {
  return make.helper('offset_minutes', value.expression, zoneArgument(value));
}

/** A value as text with its offset; in the form that JSON and XML have if `isIso`. */
export function zonedText(value: Pick<Value, 'expression'>, decimals: number, isIso = false): pg.Expression {
  return make.helper(
    'datetimeoffset_text',
    value.expression,
    zoneArgument(value),
    make.number(decimals),
    ...(isIso ? [make.TRUE] : []),
  );
}

/** The same instant if the value has an offset; else the instant at which the zone's clocks show the value. */
export function inZone(value: Value, zone: pg.Expression): Value {
  const { expression, type } = value;
  const instant =
    type.kind === 'timestamp' && type.zoned
      ? expression
      : zone.kind === 'call'
        ? make.helper('moment_in_zone', wallClock(value), zone)
        : make.binary(wallClock(value), 'at time zone', zone);
  return shownIn(instant, zone, type.kind === 'timestamp' ? type.precision : 7);
}

export function convertAtTimeZone(node: source.AtTimeZone, context: Context): Value {
  const name = node.zone
    ? coerce(convertExpression(node.zone, context), TEXT, 'operand', context)
    : make.NULL;
  const isUtc = name.kind === 'string' && name.value.toUpperCase() === 'UTC';
  return inZone(convertExpression(node.operand, context), isUtc ? name : make.helper('time_zone', name));
}

/** A cast of a value to another precision keeps its zone. */
export function inSameZone(cast: pg.Expression, of: pg.Expression, type: SqlType): pg.Expression {
  const zone = type.kind === 'timestamp' && type.zoned ? of.facts?.zone : undefined;
  return zone ? { ...cast, facts: { zone } } : cast;
}
