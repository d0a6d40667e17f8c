/** SQL Server's conversions between types. */
import { INTEGER, isNumeric, noteCoercion, type SqlType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { sameTree } from '../../../syntax/walk.js';
import type { Context } from '../../shared/context.js';
import type { Coercion, Value } from '../../shared/dialect.js';
import { constantNumber, constantText, extract, typed } from '../../shared/expressions/values.js';
import { emulates } from '../emulation.js';
import { digitsOf } from './common-type.js';
import { EPOCH, toTemporal } from './dates.js';
import { coerceToText } from './text.js';
import { inSameZone } from './time-zones.js';
import { targetType } from './types.js';

/** `cast` is an explicit conversion, which leaves nothing to PostgreSQL. */
export type Purpose = Coercion | 'cast';

export function coerce(value: Value, type: SqlType, why: Purpose, context: Context): pg.Expression {
  noteCoercion(value.type, type);
  const { expression, type: from } = value;
  const isExact = why === 'exact' || why === 'cast';
  if (type.kind === 'unknown' || type.kind === 'null')
    return why === 'exact' && from.kind === 'unknown' ? make.cast(expression, 'text') : expression;
  if (expression.kind === 'null')
    return isExact ? make.cast(expression, targetType(type, 'signature', context)) : expression;
  if (type.kind === 'string') return coerceToText(value, type, why, context);
  const converted = withinByte(changeKind(value, type, context), value, type, why, context);
  const wanted = targetType(type, why === 'cast' ? 'variable' : 'signature', context);
  const isLiteral = converted.expression.kind === 'string';
  const has =
    isLiteral || converted.type.kind === 'unknown'
      ? undefined
      : targetType(converted.type, why === 'cast' ? 'variable' : 'signature', context);
  const isLooser = why === 'cast' && converted.type.kind === 'decimal';
  const mustCast = isExact
    ? !sameTree(has, wanted) || isLooser || from.domain !== undefined
    : why === 'argument' && !isLiteral && !widens(converted.type, type);
  const isCastAlready = converted.expression.kind === 'cast' && sameTree(converted.expression.type, wanted);
  if (mustCast && !isCastAlready)
    return inSameZone(make.cast(converted.expression, wanted), converted.expression, type);
  const rounds =
    why === 'argument' &&
    (type.kind === 'decimal' || type.kind === 'money') &&
    converted.type.kind !== 'integer';
  return rounds && digitsOf(converted.type)[1] > digitsOf(type)[1] && type.kind === 'money'
    ? make.call('round', converted.expression, make.number(4))
    : converted.expression;
}

/** A `tinyint` is a `smallint`. A column has a check for its range, and any other place needs one too. */
function withinByte(
  converted: Value,
  { type: from }: Value,
  type: SqlType,
  why: Purpose,
  context: Context,
): Value {
  const isByte = (each: SqlType): boolean => each.kind === 'integer' && each.bytes === 1;
  const constant = constantNumber(converted);
  const fits =
    isByte(from) ||
    from.kind === 'bit' ||
    from.kind === 'unknown' ||
    (constant !== undefined && constant >= 0 && constant < 256);
  if (!isByte(type) || fits || (why !== 'assign' && why !== 'cast') || !emulates('smallRanges', context))
    return converted;
  return typed(
    make.helper(
      'as_tinyint',
      converted.type.kind === 'float' ? make.cast(converted.expression, 'numeric') : converted.expression,
    ),
    type,
  );
}

/** Whether PostgreSQL converts on its own when it looks for a routine. */
function widens(from: SqlType, to: SqlType): boolean {
  if (from.kind === 'integer')
    return to.kind === 'integer' ? Math.max(from.bytes, 2) <= Math.max(to.bytes, 2) : true;
  if (from.kind === 'decimal' || from.kind === 'money') return to.kind !== 'integer';
  if (from.kind === 'float') return to.kind === 'float' && from.bytes <= to.bytes;
  if (from.kind === 'timestamp') return to.kind === 'timestamp' && (to.zoned || !from.zoned);
  return from.kind !== 'unknown' || to.kind === 'collection';
}

/** The value as one of the wanted kind, or of a kind that PostgreSQL converts to it as SQL Server does. */
function changeKind(value: Value, type: SqlType, context: Context): Value {
  const { expression, type: from } = value;
  if (from.kind === 'unknown') return value;
  if (type.kind === 'bit') return typed(toBit(value), type);
  if (isNumeric(type)) return toNumber(value, type);
  if (type.kind === 'date' || type.kind === 'time' || type.kind === 'timestamp')
    return toTemporal(value, type, context);
  if (type.kind === 'binary') return typed(toBinary(value, type.length, type.fixed), type);
  if (type.kind === 'uuid' && from.kind === 'binary')
    return typed(
      make.cast(
        make.call(
          'encode',
          make.helper(
            'guid_order',
            from.fixed && from.length === 16
              ? expression
              : make.helper('pad_binary', expression, make.number(16)),
          ),
          make.string('hex'),
        ),
        'uuid',
      ),
      type,
    );
  if (from.kind !== 'string' || expression.kind === 'string') return value;
  return typed(make.cast(expression, targetType(type, 'signature', context)), type);
}

function toBit({ expression, type }: Value): pg.Expression {
  if (type.kind === 'bit' || type.kind === 'boolean') return expression;
  const text = constantText({ expression })?.trim().toLowerCase();
  const constant =
    text === 'true'
      ? 1
      : text === 'false'
        ? 0
        : text === undefined
          ? constantNumber({ expression })
          : Number(text);
  if (constant !== undefined && !Number.isNaN(constant)) return constant === 0 ? make.FALSE : make.TRUE;
  if (type.kind === 'string') return make.helper('to_bit', expression);
  const isBitAsNumber = expression.kind === 'cast' && expression.facts?.isBit;
  return isBitAsNumber
    ? expression.operand
    : make.binary(toNumber({ expression, type }, { kind: 'decimal' }).expression, '<>', make.number(0));
}

function toNumber(value: Value, type: SqlType): Value {
  const { expression, type: from } = value;
  const isWhole = type.kind === 'integer';
  switch (from.kind) {
    case 'bit':
    case 'boolean': {
      const number =
        expression.kind === 'boolean'
          ? make.number(Number(expression.value))
          : make.cast(expression, 'integer');
      return typed({ ...number, facts: { isBit: true } }, INTEGER);
    }
    case 'string': {
      const text = constantText(value)?.trim();
      if (text !== undefined && (isWhole ? /^(-?\d{1,9})?$/ : /^-?\d+(\.\d+)?$/).test(text))
        return typed(make.number(text || 0), isWhole ? INTEGER : { kind: 'decimal' });
      // PostgreSQL works out a constant when it plans, and would fail also where the value is never needed. `concat` defers that.
      const read =
        text !== undefined && /[a-df-z]/i.test(text) ? make.call('concat', expression) : expression;
      if (type.kind === 'decimal') return typed(make.cast(read, 'numeric'), { kind: 'decimal' });
      return isWhole
        ? typed(make.helper('to_integer', read), { kind: 'integer', bytes: 8 })
        : typed(make.helper('to_amount', read), { kind: 'decimal' });
    }
    case 'binary':
      return typed(make.helper('binary_to_integer', expression, make.number(isWhole ? type.bytes : 8)), {
        kind: 'integer',
        bytes: 8,
      });
    case 'timestamp': {
      const days = make.binary(
        extract('epoch', make.binary(expression, '-', EPOCH)),
        '/',
        make.number(86400),
      );
      return typed(isWhole ? make.call('round', days) : days, { kind: 'decimal' });
    }
    case 'decimal':
    case 'float':
      if (
        from.kind === 'float' &&
        (type.kind === 'money' || (type.kind === 'decimal' && type.scale !== undefined))
      )
        return typed(make.helper('float_digits', expression), { kind: 'decimal' });
      if (!isWhole || (from.kind === 'decimal' && from.scale === 0)) return value;
      return expression.kind === 'number' && !/e/i.test(expression.value)
        ? typed(make.number(expression.value.split('.')[0] || 0), { kind: 'decimal' })
        : typed(make.call('trunc', expression), from);
    default:
      return value;
  }
}

function toBinary(
  { expression, type: from }: Value,
  length: number | undefined,
  fixed: boolean,
): pg.Expression {
  if (from.kind === 'integer' || from.kind === 'bit') {
    const size = from.kind === 'bit' ? 1 : from.bytes;
    const number = from.kind === 'bit' ? make.cast(expression, 'integer') : expression;
    return make.helper(
      'integer_to_binary',
      number,
      make.number(fixed ? (length ?? size) : Math.min(size, length ?? size)),
    );
  }
  let bytes = expression;
  if (from.kind === 'string')
    bytes = from.national
      ? make.helper('to_utf16', expression)
      : make.call('convert_to', expression, make.string('WIN1252'));
  if (from.kind === 'uuid') bytes = make.helper('guid_order', make.call('uuid_send', expression));
  if (
    !length ||
    (from.kind === 'binary' &&
      from.length !== undefined &&
      (fixed ? from.length === length : from.length <= length))
  )
    return bytes;
  return fixed
    ? make.helper('pad_binary', bytes, make.number(length))
    : make.call('substring', bytes, make.number(1), make.number(length));
}

/** The value of an explicit conversion. */
export function converted(value: Value, type: SqlType, context: Context): Value {
  const expression = coerce(value, type, 'cast', context);
  if (type.kind !== 'string') return typed(expression, { ...type, domain: undefined }, value.notNull);
  const stays = expression === value.expression && value.type.kind === 'string' && value.type.caseless;
  return typed(
    expression,
    { ...type, domain: undefined, caseless: stays || (value.expression.kind === 'null' && type.caseless) },
    value.notNull,
  );
}
