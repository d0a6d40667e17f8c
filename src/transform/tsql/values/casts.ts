/** `CAST`, `CONVERT` with its styles, `PARSE`, and their `TRY_` forms. */
import { INTEGER, isTemporal, TEXT, type SqlType } from '../../../analyze/types.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import * as make from '../../../postgres/build.js';
import { printType } from '../../../postgres/print/index.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { report, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { constantNumber, typed } from '../../shared/expressions/values.js';
import { resolveType } from '../../shared/types.js';
import { coerce, converted } from './coerce.js';
import { EPOCH, orderInForce } from './dates.js';
import { asText } from './text.js';
import { wallClock } from './time-zones.js';
import { BINARY, DATETIME2, DATETIMEOFFSET, targetType } from './types.js';

/** The styles that `to_char` writes just as SQL Server does. */
const MASKS: Record<number, string> = {
  1: 'MM/DD/YY',
  3: 'DD/MM/YY',
  8: 'HH24:MI:SS',
  12: 'YYMMDD',
  20: 'YYYY-MM-DD HH24:MI:SS',
  23: 'YYYY-MM-DD',
  101: 'MM/DD/YYYY',
  102: 'YYYY.MM.DD',
  103: 'DD/MM/YYYY',
  104: 'DD.MM.YYYY',
  105: 'DD-MM-YYYY',
  108: 'HH24:MI:SS',
  110: 'MM-DD-YYYY',
  111: 'YYYY/MM/DD',
  112: 'YYYYMMDD',
  120: 'YYYY-MM-DD HH24:MI:SS',
};
const TIME_STYLES = [0, 8, 9, 13, 14, 20, 21, 22, 24, 25, 26, 27];
const DAY_FIRST = [3, 4, 5, 103, 104, 105];
const YEAR_FIRST = [2, 11, 102, 111];

/** Nothing for the usual order, month first. */
function fieldOrder(type: SqlType, style = 0): string | undefined {
  const dayFirst = type.kind === 'timestamp' && type.legacy ? 'ydm' : 'dmy';
  return DAY_FIRST.includes(style) ? dayFirst : YEAR_FIRST.includes(style) ? 'ymd' : undefined;
}

export function convertCast(node: source.Cast, context: Context): Value {
  const type = resolveType(node.type, context, true);
  const operand = convertExpression(node.operand, context);
  const style = node.style && convertExpression(node.style, context);
  if (node.form === 'parse')
    report(context, resultDiffers, node, 'PARSE', 'it reads what CAST reads, in US English');
  const styled = style && node.form === 'convert' ? withStyle(operand, type, style, context) : operand;
  // Money is the one type that is aligned to the right in a `char(n)`.
  const width =
    operand.type.kind === 'money' && type.kind === 'string' && type.fixed ? type.length : undefined;
  const result = converted(
    width
      ? alignedRight(converted(styled, { kind: 'string', fixed: false, length: width }, context), width)
      : styled,
    type,
    context,
  );
  return node.attempt && type.kind !== 'string' && operand.type.kind !== 'null'
    ? attempted(operand, result, style, context)
    : result;
}

function alignedRight({ expression }: Value, length: number): Value {
  return typed(make.call('lpad', expression, make.number(length)), { kind: 'string', fixed: true, length });
}

function withStyle(value: Value, type: SqlType, style: Value, context: Context): Value {
  const { expression, type: from } = value;
  const number = constantNumber(style);
  const code = coerce(style, INTEGER, 'argument', context);
  const isRead = from.kind === 'string' && (isTemporal(type) || type.kind === 'binary');
  if (
    number === undefined &&
    (isRead || (type.kind === 'string' && ['binary', 'money', 'float'].includes(from.kind)))
  )
    report(context, resultDiffers, style, 'CONVERT', 'a style that is no constant is taken for 0');
  if (from.kind === 'string' && isTemporal(type) && number !== undefined) {
    const order =
      fieldOrder(type, number) ?? (number > 0 && orderInForce(type, context).length > 0 ? 'mdy' : undefined);
    if (!order) return value;
    return type.kind === 'timestamp' && type.zoned
      ? typed(make.helper('to_datetimeoffset', expression, make.string(order)), DATETIMEOFFSET)
      : typed(make.helper('to_datetime', expression, make.string(order)), DATETIME2);
  }
  if (from.kind === 'string' && type.kind === 'binary' && number)
    return typed(
      make.call(
        'decode',
        number === 1 ? make.call('substr', expression, make.number(3)) : expression,
        make.string('hex'),
      ),
      BINARY,
    );
  if (type.kind !== 'string') return value;
  if (from.kind === 'binary' && number) {
    const hex = make.call('upper', make.call('encode', expression, make.string('hex')));
    return typed(number === 1 ? make.binary(make.string('0x'), '||', hex) : hex, TEXT);
  }
  if (from.kind === 'money' && number)
    return typed(
      number === 1
        ? make.call('to_char', expression, make.string('FM999,999,999,999,990.00'))
        : make.cast(make.call('round', expression, make.number(4)), 'text'),
      TEXT,
    );
  if (from.kind === 'float' && number) return typed(make.helper('float_text', expression, code), TEXT);
  return isTemporal(from) || from.kind === 'unknown' ? styledDate(value, code) : value;
}

function styledDate({ expression, type }: Value, code: pg.Expression): Value {
  const number = constantNumber({ expression: code });
  if (type.kind === 'date' && number !== undefined && [20, 21, 120, 121, 126, 127].includes(number))
    return asText({ expression, type });
  const isTimeOnly =
    type.kind === 'time' &&
    (number === undefined || TIME_STYLES.includes(number % 100)) &&
    number !== 8 &&
    number !== 108;
  if (isTimeOnly)
    return typed(make.helper('styled_time', expression, code, make.number(type.precision)), TEXT);
  if (type.kind === 'date' && number !== undefined && [0, 9, 13].includes(number % 100))
    return typed(
      make.call(
        'left',
        make.helper('styled_date', make.cast(expression, 'timestamp'), code, make.number(0)),
        make.number(11),
      ),
      TEXT,
    );
  const moment =
    type.kind === 'time'
      ? make.binary(EPOCH, '+', expression)
      : type.kind === 'timestamp'
        ? wallClock({ expression, type })
        : expression;
  const mask = MASKS[number ?? -1];
  if (mask)
    return typed(make.call('to_char', moment, make.string(mask)), {
      kind: 'string',
      fixed: false,
      length: mask.replace('24', '').length,
    });
  const digits =
    type.kind === 'timestamp' || type.kind === 'time'
      ? type.kind === 'timestamp' && type.legacy
        ? 3
        : type.precision
      : 3;
  return typed(
    make.helper(
      'styled_date',
      type.kind === 'timestamp' ? moment : make.cast(moment, 'timestamp'),
      code,
      make.number(digits),
    ),
    TEXT,
  );
}

/** A helper tries the conversion, since an SQL expression cannot catch an error. */
function attempted(operand: Value, result: Value, style: Value | undefined, context: Context): Value {
  const { type } = result;
  const text = operand.type.kind === 'string' ? operand.expression : make.cast(operand.expression, 'text');
  const isText = operand.type.kind === 'string';
  if (isText && type.kind === 'binary') {
    const code = constantNumber(style);
    if (!code || !style) return result;
    const hex = make.call(
      'substring',
      make.cast(text, 'text'),
      make.string(`(?i)^(${code === 1 ? '0x' : ''}(?:[0-9a-f]{2})*)$`),
    );
    return converted(withStyle(typed(hex, TEXT), type, style, context), type, context);
  }
  if (isTemporal(type)) {
    const [inForce] = style ? [] : orderInForce(type, context);
    const order = inForce ?? make.string(fieldOrder(type, constantNumber(style)) ?? 'mdy');
    const tried =
      type.kind === 'timestamp' && type.zoned
        ? typed(make.helper('try_datetimeoffset', text, order), DATETIMEOFFSET)
        : typed(make.helper('try_datetime', text, order), DATETIME2);
    const read = isText ? converted(tried, type, context) : result;
    return type.kind === 'timestamp' && type.legacy
      ? typed(make.helper('within_datetime', read.expression, make.string(type.legacy)), type)
      : read;
  }
  if (!isText && type.kind !== 'integer' && type.kind !== 'decimal' && type.kind !== 'money') return result;
  const target = targetType(type, 'variable', context);
  const source =
    operand.type.kind === 'string'
      ? type.kind === 'money'
        ? make.helper('amount_text', text)
        : text
      : make.cast(
          operand.type.kind === 'money' && type.kind === 'integer'
            ? make.call('round', operand.expression)
            : coerce(operand, type, 'operand', context),
          'text',
        );
  const tried = make.cast(make.helper('try_cast', source, make.string(printType(target))), target);
  if (type.kind !== 'integer' || type.bytes > 1) return typed(tried, type);
  return typed(make.helper('within_tinyint', tried), type);
}
