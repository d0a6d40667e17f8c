/** A `timestamptz` is only a moment. Where the expression itself names the zone, that is followed. */
import type { SqlType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { lastName } from '../../../syntax/names.js';
import type { Value } from '../../shared/dialect.js';
import { typed } from '../../shared/expressions/values.js';
import { ZONED } from './types.js';

export function isZoned(type: SqlType): boolean {
  return type.kind === 'timestamp' && type.zoned;
}

/** A moment whose zone, as Oracle writes it, is known. */
export function inZone(moment: pg.Expression, zone: pg.Expression): Value {
  return typed({ ...moment, facts: { zone } }, ZONED);
}

export function givenZone({ expression }: Value): pg.Expression | undefined {
  return expression.facts?.zone;
}

/** The zone for `AT TIME ZONE`, which reads an offset in text with the opposite sign. */
export function zoneOf(zone: pg.Expression): pg.Expression {
  if (zone.kind !== 'string') return make.helper('posix_zone', zone);
  return /^\s*[-+\d]/.test(zone.value) ? make.interval(zone.value.trim()) : make.string(regionOf(zone.value));
}

/** To Oracle these have summer time. PostgreSQL takes them for fixed offsets. `plport.posix_zone` has them too. */
const REGIONS = new Map([
  ['CET', 'Europe/Brussels'],
  ['MET', 'Europe/Brussels'],
  ['EET', 'Europe/Athens'],
  ['WET', 'Europe/Lisbon'],
  ['CST', 'America/Chicago'],
  ['PST', 'America/Los_Angeles'],
]);

export function regionOf(zone: string): string {
  return REGIONS.get(zone.toUpperCase()) ?? zone;
}

/** The zone that an expression names for its result. */
export function writtenZone(node: source.Expression | undefined): string | undefined {
  const zone =
    node?.kind === 'atTimeZone'
      ? node.zone
      : node?.kind === 'call' && lastName(node) === 'from_tz'
        ? node.arguments[1]?.value
        : undefined;
  return zone?.kind === 'literal' ? zone.value : undefined;
}

export function atZone(moment: pg.Expression, zone: pg.Expression): pg.Expression {
  return make.binary(moment, 'at time zone', zone);
}

function isInServerZone(value: Value): boolean {
  return !givenZone(value) && value.type.kind === 'timestamp' && value.type.zoned && !value.type.local;
}

/** The zone argument of `plport.zoned_date_text`. Where a value's own is lost, it is the server's, as for `SYSTIMESTAMP`. */
export function zoneArgument(value: Value): pg.Expression[] {
  const zone = isInServerZone(value) ? make.helper('server_zone') : givenZone(value);
  return zone ? [zone] : [];
}

/** What a clock in the value's zone shows, as a `timestamp`. */
export function wallClock(value: Value): pg.Expression {
  const zone = givenZone(value);
  if (zone) return atZone(value.expression, zoneOf(zone));
  if (isInServerZone(value)) return make.helper('server_time', value.expression);
  return isZoned(value.type) ? make.cast(value.expression, 'timestamp') : value.expression;
}
