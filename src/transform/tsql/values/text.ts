/** SQL Server's conversions to text. */
import { isNumeric, type SqlType, type StringType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { isRepeatable, numberAsText, typed } from '../../shared/expressions/values.js';
import { emulates } from '../emulation.js';
import { isSwitchedOff } from '../set-options.js';
import type { Purpose } from './coerce.js';
import { digitsOf } from './common-type.js';
import { EPOCH } from './dates.js';
import { zonedText } from './time-zones.js';
import { ignoresCase } from './types.js';

/** A `char(n)` is kept without its padding, which is put back where the value is used as text. */
function padded({ expression, type }: Value): pg.Expression {
  if (type.kind !== 'string' || !type.fixed || !type.length) return expression;
  return expression.kind === 'string'
    ? make.string(expression.value.padEnd(type.length))
    : make.call('rpad', expression, make.number(type.length));
}

const TEXT_LENGTHS: Partial<Record<SqlType['kind'], number>> = {
  bit: 1,
  date: 10,
  time: 16,
  timestamp: 34,
  uuid: 36,
  float: 13,
};

/** The value as text, as an implicit conversion writes it. */
export function asText(value: Value): Value & { type: StringType } {
  const { expression, type } = value;
  if (type.kind === 'string')
    return {
      ...value,
      expression: padded(value),
      type: { ...type, fixed: false, caseless: type.caseless && !type.fixed },
    };
  const [precision, scale] = digitsOf(type);
  const length =
    type.kind === 'integer' || type.kind === 'decimal' || type.kind === 'money'
      ? precision + Math.sign(scale) + 1
      : TEXT_LENGTHS[type.kind];
  return {
    expression: implicitText(expression, type),
    type: { kind: 'string', fixed: false, length },
    notNull: value.notNull,
  };
}

function implicitText(expression: pg.Expression, type: SqlType): pg.Expression {
  const plain = (inner: pg.Expression): pg.Expression =>
    isNumeric(type) || type.kind === 'bit' ? numberAsText(inner) : make.cast(inner, 'text');
  switch (type.kind) {
    case 'null':
      return expression;
    case 'integer':
      return expression.kind === 'number' ? make.string(expression.value) : plain(expression);
    case 'bit':
      return plain(make.cast(expression, 'integer'));
    case 'decimal':
      return plain(type.scale ? make.call('round', expression, make.number(type.scale)) : expression);
    case 'money':
      return plain(make.call('round', expression, make.number(2)));
    case 'float':
      return make.helper('float_text', expression);
    case 'uuid':
      return make.call('upper', plain(expression));
    case 'binary':
      return make.helper('windows_text', expression);
    case 'date':
      return make.call('to_char', expression, make.string('YYYY-MM-DD'));
    case 'time':
      return make.helper(
        'styled_date',
        make.binary(EPOCH, '+', expression),
        make.number(-1),
        make.number(type.precision),
      );
    case 'timestamp':
      return type.zoned
        ? zonedText({ expression }, type.precision)
        : make.helper(
            'styled_date',
            expression,
            make.number(type.legacy ? 0 : 121),
            make.number(type.precision),
          );
    default:
      return plain(expression);
  }
}

function withinPadding({ expression, type }: Value, length: number): pg.Expression | undefined {
  if (expression.kind === 'string') return make.string(expression.value.replace(/ +$/, '').padEnd(length));
  if (type.kind !== 'string' || !type.fixed || !isRepeatable(expression)) return undefined;
  return make.call(
    'rpad',
    expression,
    make.call('greatest', make.call('length', expression), make.number(length)),
  );
}

export function coerceToText(value: Value, type: StringType, why: Purpose, context: Context): pg.Expression {
  const { type: from } = value;
  if (from.kind === 'unknown' && (why === 'operand' || why === 'store')) return value.expression;
  const staysUnpadded = from.kind === 'string' && from.fixed && type.fixed;
  const isUtf16 = from.kind === 'binary' && type.national;
  const text = staysUnpadded
    ? { expression: value.expression, type: from }
    : asText(
        isUtf16
          ? typed(make.helper('from_utf16', value.expression), { kind: 'string', fixed: false })
          : value,
      );
  let { expression } = text;
  const isLonger = type.length !== undefined && (text.type.length ?? Infinity) > type.length;
  const cuts =
    isLonger &&
    (why === 'assign' ||
      why === 'cast' ||
      (why === 'store' && from.kind === 'string' && isSwitchedOff('ansi_warnings', context)));
  // Blanks that do not fit a column are dropped without an error.
  if (isLonger && !cuts && why === 'store' && !type.fixed)
    expression = withinPadding(value, type.length ?? 0) ?? expression;
  if (cuts && isNumeric(from) && (type.length ?? 0) < 10 && emulates('overflowMarks', context))
    expression = make.helper(
      'number_in_width',
      expression,
      make.number(type.length ?? 0),
      make.string(from.kind === 'integer' && from.bytes < 8 && !type.national ? '*' : ''),
    );
  else if (
    cuts &&
    !isNumeric(from) &&
    (why !== 'assign' || expression.kind === 'string' || type.fixed || emulates('truncation', context))
  )
    expression =
      expression.kind === 'string'
        ? make.string(Array.from(expression.value).slice(0, type.length).join(''))
        : make.call('left', expression, make.number(type.length ?? 0));
  if (type.fixed && !staysUnpadded && from.kind === 'string')
    expression =
      expression.kind === 'string'
        ? make.string(expression.value.replace(/ +$/, ''))
        : make.call('rtrim', expression);
  const isCitext = expression === value.expression && from.kind === 'string' && from.caseless && !from.domain;
  const wantsCitext = ignoresCase(type, context);
  if (why === 'exact')
    return isCitext && wantsCitext ? expression : make.cast(expression, wantsCitext ? 'citext' : 'text');
  return why === 'argument' && wantsCitext && !isCitext && expression.kind !== 'string'
    ? make.cast(expression, 'citext')
    : expression;
}
