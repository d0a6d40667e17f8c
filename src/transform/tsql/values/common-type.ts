/** Which type wins where two meet, and the precision and scale of a decimal result. */
import { UNKNOWN, type DecimalType, type SqlType, type StringType } from '../../../analyze/types.js';
import type { Value } from '../../shared/dialect.js';

const LOWEST_FIRST: SqlType['kind'][] = [
  'binary',
  'string',
  'uuid',
  'bit',
  'integer',
  'money',
  'decimal',
  'float',
  'time',
  'date',
  'timestamp',
  'xml',
];
const MOST_DIGITS = 38;
const INTEGER_DIGITS = { 1: 3, 2: 5, 4: 10, 8: 19 };

function rank(type: SqlType): number {
  const size =
    'bytes' in type
      ? type.bytes
      : type.kind === 'timestamp'
        ? type.zoned
          ? 9
          : type.legacy
            ? Math.sign(type.precision)
            : 2 + type.precision / 2
        : 0;
  return LOWEST_FIRST.indexOf(type.kind) * 10 + size;
}

export function digitsOf(type: SqlType): [precision: number, scale: number] {
  if (type.kind === 'integer') return [type.digits ?? INTEGER_DIGITS[type.bytes], 0];
  if (type.kind === 'money') return [type.small ? 10 : 19, 4];
  return type.kind === 'decimal' ? [type.precision ?? MOST_DIGITS, type.scale ?? 6] : [1, 0];
}

export function commonType(values: Value[]): SqlType {
  const known = values.filter(({ type }) => type.kind !== 'null' && type.kind !== 'unknown');
  const types = known.map((value) => value.type);
  const highest = types.reduce<SqlType | undefined>(
    (best, type) => (!best || rank(type) > rank(best) ? type : best),
    undefined,
  );
  if (!highest) return values.every(({ type }) => type.kind === 'null') ? { kind: 'null' } : UNKNOWN;
  if (
    values.some(({ type }) => type.kind === 'unknown') &&
    known.every(({ expression }) => expression.kind === 'string' || expression.kind === 'number')
  )
    return UNKNOWN;
  if (highest.kind === 'string') return commonString(known);
  if (highest.kind === 'binary') return { kind: 'binary', fixed: false };
  if (highest.kind === 'integer') return { kind: 'integer', bytes: highest.bytes };
  if (highest.kind !== 'decimal') return { ...highest, domain: undefined };
  const digits = types.map(digitsOf);
  const scale = Math.max(...digits.map(([, each]) => each));
  const whole = Math.max(...digits.map(([precision, each]) => precision - each));
  return {
    kind: 'decimal',
    precision: Math.min(whole + scale, MOST_DIGITS),
    scale: Math.min(scale, MOST_DIGITS - whole),
  };
}

/** Whether the value has trailing blanks, once it is used as a `varchar`, that its `char(n)` gave it. */
export function mayBePadded(type: SqlType): boolean {
  return type.kind === 'string' && (type.padded === true || (type.fixed && (type.length ?? 0) > 1));
}

function commonString(values: Value[]): StringType {
  const types = values.flatMap(({ type }) => (type.kind === 'string' ? [type] : []));
  const length = types.reduce((most, type) => Math.max(most, type.length ?? Infinity), 0);
  // A padded value is plain `text`.
  const fixed = types.every((type) => type.fixed);
  const computed = values.filter(({ expression }) => expression.kind !== 'string');
  return {
    kind: 'string',
    length: Number.isFinite(length) ? length : undefined,
    fixed,
    national: types.some((type) => type.national),
    caseSensitive: types.some((type) => type.caseSensitive),
    isBinary: types.some((type) => type.isBinary),
    ignoresAccents: types.some((type) => type.ignoresAccents),
    padded: !fixed && types.some(mayBePadded),
    caseless:
      computed.length > 0 &&
      computed.every(({ type }) => type.kind === 'string' && type.caseless && type.fixed === fixed),
  };
}

/** `reduced`: the exact result has more decimals than the type keeps. */
export function decimalResult(
  operator: string,
  left: SqlType,
  right: SqlType,
): DecimalType & { scale: number; reduced: boolean } {
  const [[p1, s1], [p2, s2]] = [digitsOf(left), digitsOf(right)];
  let scale = Math.max(s1, s2);
  let whole = operator === '%' ? Math.min(p1 - s1, p2 - s2) : Math.max(p1 - s1, p2 - s2) + 1;
  if (operator === '*') [whole, scale] = [p1 - s1 + p2 - s2 + 1, s1 + s2];
  if (operator === '/') [whole, scale] = [p1 - s1 + s2, Math.max(6, s1 + p2 + 1)];
  const least = operator === '*' || operator === '/' ? Math.min(scale, 6) : MOST_DIGITS - whole + 1;
  const kept = whole + scale > MOST_DIGITS ? Math.min(scale, Math.max(MOST_DIGITS - whole, least)) : scale;
  return {
    kind: 'decimal',
    precision: Math.min(whole + scale, MOST_DIGITS),
    scale: kept,
    reduced: kept < scale,
  };
}
