/** Oracle's implicit conversions, under its default American settings. */
import {
  DECIMAL,
  INTEGER,
  isNumeric,
  noteCoercion,
  TEXT,
  UNKNOWN,
  type SqlType,
  type TimestampType,
} from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { contains, sameTree } from '../../../syntax/walk.js';
import type { Coercion, Value } from '../../shared/dialect.js';
import { constantText, isRepeatable, numberAsText, typed } from '../../shared/expressions/values.js';
import { isZoned, wallClock, zoneArgument } from './time-zones.js';
import { isWhole, ROW_ADDRESS, targetType } from './types.js';

/** Oracle has no empty string. */
export function nonEmpty(expression: pg.Expression): pg.Expression {
  return make.call('nullif', expression, make.string(''));
}

/** PostgreSQL drops the padding of a `char` that is used as text. */
export function toText(value: Value): pg.Expression {
  const { expression, type } = value;
  switch (type.kind) {
    case 'null':
    case 'unknown':
      return expression;
    case 'string':
      return type.fixed && type.length && expression.kind !== 'string'
        ? make.call('rpad', expression, make.number(type.length))
        : expression;
    case 'decimal':
    case 'float':
      return type.kind === 'decimal' && type.scale === 0
        ? numberAsText(expression)
        : make.helper('number_text', type.kind === 'float' ? make.cast(expression, 'numeric') : expression);
    case 'integer':
      return numberAsText(expression);
    case 'interval':
      return make.helper(
        'interval_text',
        expression,
        make.number(type.digits ?? 9),
        ...(type.unit === 'seconds' ? [make.number(type.fraction ?? 9)] : []),
      );
    case 'timestamp':
      if (type.zoned)
        return make.helper(
          'zoned_date_text',
          expression,
          make.string('DD-MON-RR HH.MI.SS.FF AM TZR'),
          ...zoneArgument(value),
        );
      return {
        ...make.call(
          'to_char',
          expression,
          make.string(type.legacy ? 'DD-MON-YY' : 'DD-MON-YY HH12.MI.SS.US AM'),
        ),
        facts: { defaultFormat: type.legacy ? 'nls_date_format' : 'nls_timestamp_format' },
      };
    case 'binary':
      return make.call('upper', make.call('encode', expression, make.string('hex')));
    default:
      return make.cast(expression, 'text');
  }
}

/** For an argument that is a count: Oracle drops its fraction, where a cast would round. */
export function truncated(value: Value, whole = INTEGER): pg.Expression {
  const { type } = value;
  if (isWhole(type) || type.kind === 'null')
    return coerce(value, whole, whole === INTEGER ? 'argument' : 'exact');
  return make.cast(make.call('trunc', coerce(value, DECIMAL, 'exact')), targetType(whole, 'signature'));
}

/** A date has no fraction of a second, which PostgreSQL would round, and no zone. */
function withoutZone(value: Value, type: TimestampType): Value {
  const cuts = type.legacy && value.type.kind === 'timestamp' && value.type.precision > 0;
  if (cuts) return typed(make.call('date_trunc', make.string('second'), wallClock(value)), type);
  return isZoned(value.type) ? typed(wallClock(value), type) : value;
}

const STANDARD_DATE = /^\d{4}-\d\d-\d\d|^\d\d?-[a-z]{3}-\d{4}$/i;

function changeKind(value: Value, type: SqlType): Value {
  const { expression, type: from } = value;
  if (type.kind === 'timestamp' && !type.zoned && from.kind === 'timestamp') return withoutZone(value, type);
  if (type.kind === 'string' && from.kind !== 'unknown')
    return from.kind === 'string' && from.fixed === type.fixed
      ? value
      : { expression: toText(value), type: TEXT };
  if (from.kind === 'xml' && isNumeric(type)) return changeKind(typed(toText(value), TEXT), type);
  if (from.kind !== 'string') return value;
  if (isNumeric(type))
    return {
      expression:
        expression.kind === 'string' && /^-?\d+(\.\d+)?$/.test(expression.value)
          ? make.number(expression.value)
          : make.cast(expression, 'numeric'),
      type: DECIMAL,
    };
  if (type.kind === 'binary') {
    const isEven = expression.kind === 'string' && expression.value.length % 2 === 0;
    return typed(
      isEven ? make.call('decode', expression, make.string('hex')) : make.helper('hex_bytes', expression),
      type,
    );
  }
  if (type.kind === 'timestamp' && !type.zoned && !STANDARD_DATE.test(constantText(value) ?? ''))
    return typed(make.helper('default_date', expression), type);
  if (type.kind === 'interval')
    return typed(make.helper(type.unit === 'months' ? 'text_months' : 'text_duration', expression), type);
  return { expression: make.cast(expression, targetType(type, 'signature')), type };
}

export function coerce(value: Value, type: SqlType, why: Coercion): pg.Expression {
  noteCoercion(value.type, type);
  if (type.kind === 'unknown' || type.kind === 'null' || (type.kind === 'record' && !type.name))
    return value.expression;
  const wanted = targetType(type, 'signature');
  if (value.expression.kind === 'null') return why === 'exact' ? make.cast(make.NULL, wanted) : make.NULL;
  const { expression, type: from } = changeKind(value, type);
  if (why !== 'exact' && why !== 'argument') return expression;
  if (expression.kind === 'row') return make.cast(expression, wanted);
  if (from.kind === 'record' && !from.name)
    return make.cast(
      { kind: 'row', explicit: true, items: from.fields.map(({ name }) => make.field(expression, name)) },
      wanted,
    );
  const isSame = from.kind !== 'unknown' && sameTree(targetType(from, 'signature'), wanted);
  const isLoose = from.kind === 'string' || expression.kind === 'number';
  const needsCast =
    why === 'exact'
      ? !isSame || isLoose
      : !isSame && !(from.kind === 'integer' && (type.kind !== 'integer' || type.bytes === 8));
  return needsCast ? make.cast(expression, wanted) : expression;
}

export function commonType(values: Value[]): SqlType {
  const types = values.map(({ type }) => type).filter(({ kind }) => kind !== 'null');
  const [first] = types;
  if (!first || types.some(({ kind }) => kind === 'unknown')) return first ? UNKNOWN : { kind: 'null' };
  if (first.kind === 'string') {
    // CHARs of one length stay so, and still compare without their padding.
    const isOneWidth = types.every(
      (type) => type.kind === 'string' && type.fixed && type.length === first.length,
    );
    return first.refersTo !== undefined || isOneWidth ? first : TEXT;
  }
  if (first.kind === 'timestamp')
    return types.find(isZoned) ?? types.find((type) => type.kind === 'timestamp' && !type.legacy) ?? first;
  if (!isNumeric(first)) return first;
  if (types.every(({ kind }) => kind === 'integer'))
    return {
      kind: 'integer',
      bytes: types.some((type) => type.kind === 'integer' && type.bytes === 8) ? 8 : 4,
    };
  return types.find(({ kind }) => kind === 'float') ?? DECIMAL;
}

/** A `NUMBER(p)` column is an integer, while the variable that it is searched for is mostly a plain `NUMBER`. */
export function searchKey(column: SqlType, { expression, type }: Value): pg.Expression | undefined {
  const isNumber = (type.kind === 'decimal' || type.kind === 'string') && expression.kind !== 'number';
  return column.kind === 'integer' && isNumber && !contains(expression, ({ kind }) => kind === 'column')
    ? make.helper('as_key', expression)
    : undefined;
}

/** Text that meets a number or a date becomes one. */
export function comparable(values: Value[]): pg.Expression[] {
  // Literals are of fixed length, and so compare without their trailing blanks.
  if (values.every(({ expression }) => expression.kind === 'string'))
    return values.map((value) => make.string((constantText(value) ?? '').replace(/ +$/, '')));
  const other = values.find(
    ({ type }) =>
      isNumeric(type) || type.kind === 'timestamp' || type.kind === 'binary' || type === ROW_ADDRESS,
  )?.type;
  return values.map((value) =>
    other && value.type.kind === 'string' ? coerce(value, other, 'operand') : value.expression,
  );
}

/** Whether Oracle takes it for a `VARCHAR2`, where much that is `text` here is a `CHAR` there. */
function isVarying({ expression, type, column }: Value): boolean {
  if (type.kind !== 'string' || type.fixed || type.ignoresPadding) return false;
  if (column) return column.declared !== undefined;
  return expression.kind === 'variable' || isPaddedByCall(expression);
}

export function isPaddedByCall(expression: pg.Expression): boolean {
  const inner =
    expression.kind === 'call' && expression.name.name === 'nullif'
      ? expression.arguments[0]?.value
      : undefined;
  return inner?.kind === 'call' && inner.name.name === 'rpad' && inner.arguments.length === 2;
}

/** A `CHAR` keeps its padding when it is compared with a `VARCHAR2`. */
export function paddedEquality(left: Value, operator: string, right: Value): pg.Expression | undefined {
  const [fixed, other] = isVarying(left) ? [right, left] : [left, right];
  const length = fixed.type.kind === 'string' && fixed.type.fixed ? (fixed.type.length ?? 1) : 1;
  if (length === 1 || fixed.expression.kind === 'string' || !isVarying(other)) return undefined;
  if (operator !== '=' || !fixed.column?.indexed || !isRepeatable(other.expression))
    return make.binary(toText(left), operator, toText(right));
  return make.and(
    make.binary(fixed.expression, '=', make.cast(other.expression, 'bpchar')),
    make.binary(make.call('length', other.expression), '=', make.number(length)),
  );
}

/** From this many digits on, a column is a key or a count that is not filled to its limit. */
const UNCHECKED_DIGITS = 9;

/** The cast fails as Oracle does, with an overflow and not with a broken check. */
export function digitsCheck(type: SqlType, column: pg.Expression): pg.Expression | undefined {
  return type.kind === 'integer' &&
    type.digits !== undefined &&
    type.digits < UNCHECKED_DIGITS &&
    !type.mapped
    ? make.binary(make.cast(column, make.type('numeric', type.digits)), '=', column)
    : undefined;
}

const UTF8 = make.string('UTF8');

export function textAsBytes(text: pg.Expression): pg.Expression {
  return make.call('convert_to', text, UTF8);
}

export function bytesAsText(bytes: pg.Expression): pg.Expression {
  return make.call('convert_from', bytes, UTF8);
}
