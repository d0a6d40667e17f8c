/** `TO_CHAR`, `TO_NUMBER`, `TO_DATE` and their like, and `CAST`. */
import { DECIMAL, INTEGER, isNumeric, TEXT, type SqlType } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import type * as oracle from '../../../syntax/oracle.js';
import { encloses } from '../../../syntax/parts.js';
import { contains } from '../../../syntax/walk.js';
import { fail, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { BuiltinCall, type Builtin, type BuiltinTable } from '../../shared/expressions/builtins.js';
import { DOUBLE } from '../../shared/expressions/common-builtins.js';
import { constantText, typed } from '../../shared/expressions/values.js';
import { resolveType } from '../../shared/types.js';
import { frames } from '../code/symbols.js';
import { coerce, textAsBytes, toText } from '../values/coerce.js';
import { isZoned } from '../values/time-zones.js';
import { BINARY, DATE, DURATION, MONTHS, targetType, TIMESTAMP, ZONED } from '../values/types.js';
import { checkLanguage, dateText, inEnglish, readDate } from './date-masks.js';

/** The decimal and the group separator that a conversion's third argument names. */
function separators(call: BuiltinCall): pg.Expression | undefined {
  const settings = call.optional(2);
  const [, named] =
    /^\s*nls_numeric_characters\s*=\s*['"]?(..)['"]?\s*$/i.exec((settings && constantText(settings)) ?? '') ??
    [];
  if (!named) checkLanguage(call);
  return named ? make.string(named) : undefined;
}

const AMERICAN = make.string('.,');

function toChar(call: BuiltinCall): Value {
  const [value, mask] = [call.argument(0), call.optional(1)];
  const { type, expression } = value;
  if (!mask || type.kind === 'interval')
    return typed(
      type.kind === 'unknown' ? make.cast(expression, 'text') : toText(value),
      TEXT,
      value.notNull,
    );
  const isNumber =
    isNumeric(type) ||
    (type.kind !== 'timestamp' && /^(?!.*ff).*([90x]|^tm|rn$)/i.test(constantText(mask) ?? ''));
  if (!isNumber) return typed(dateText(value, mask, call), TEXT);
  const [text, local] = [
    make.helper('masked_number', coerce(value, DECIMAL, 'argument'), toText(mask)),
    separators(call),
  ];
  return typed(local ? make.call('translate', text, AMERICAN, local) : text, TEXT);
}

const LONGEST_TRIAL = 3;

/** Whether the call stands in a short block with a handler, which is how code asks if a text is a number. */
function isTrial({ node, context }: BuiltinCall): boolean {
  return contains<oracle.Statement>(
    frames.get(context)?.block,
    (each) =>
      each.kind === 'block' &&
      each.handlers.length > 0 &&
      each.body.length <= LONGEST_TRIAL &&
      each.body.some(
        (statement) =>
          ['assignment', 'return', 'if'].includes(statement.kind) && encloses(statement.span, node.span),
      ),
  );
}

function readNumber(call: BuiltinCall, type: SqlType): pg.Expression {
  const [value, mask] = [call.argument(0), call.optional(1)];
  const isText = ['string', 'binary', 'xml'].includes(value.type.kind);
  if (!mask && type === DECIMAL && value.type.kind === 'string' && isTrial(call))
    return make.helper('finite_number', toText(value));
  if (!mask || !isText)
    return make.cast(
      value.type.kind === 'string' || !isText ? value.expression : toText(value),
      targetType(type, 'signature'),
    );
  return coerce(
    typed(make.helper('unmasked_number', americanText(call), toText(mask)), DECIMAL),
    type,
    'exact',
  );
}

function americanText(call: BuiltinCall): pg.Expression {
  const [text, local] = [toText(call.argument(0)), separators(call)];
  return local ? make.call('translate', text, local, AMERICAN) : text;
}

/** The converted value, or NULL where the conversion would be an error. */
function attempted(call: BuiltinCall, type: SqlType): pg.Expression {
  const [value, mask] = [call.argument(0), call.optional(1)];
  const masks = mask ? [toText(mask)] : [];
  if (isNumeric(type)) return make.helper('attempted_number', americanText(call), ...masks);
  if (type.kind !== 'timestamp' || isZoned(type))
    return fail(unsupportedConstruct, call.node, 'a trial conversion to this type');
  return make.helper('attempted_date', toText(inEnglish(value, call)), ...masks);
}

function converted(call: BuiltinCall, type: SqlType): Value {
  const { node, context } = call;
  const value = call.argument(0);
  if (node.onError && value.type.kind === 'string') {
    const fallback = {
      ...node,
      onError: undefined,
      arguments: [{ value: node.onError }, ...node.arguments.slice(1)],
    };
    const either = make.call(
      'coalesce',
      attempted(call, type),
      converted(new BuiltinCall(fallback, context), type).expression,
    );
    return typed(value.notNull ? either : make.choose(make.isNull(value.expression, true), either), type);
  }
  if (type.kind === 'interval') return typed(coerce(value, type, 'exact'), type);
  if (type.kind !== 'timestamp') return typed(readNumber(call, type), type);
  return readDate(inEnglish(value, call), call.optional(1), type);
}

function conversion(type: SqlType, becomes: string, differs?: string): Builtin {
  return { arity: [1, 3], becomes, differs, convert: (call) => converted(call, type) };
}

function validate(call: BuiltinCall): Value {
  const { node, context } = call;
  const type = resolveType(
    node.returning ?? fail(unsupportedConstruct, node, 'VALIDATE_CONVERSION without a type'),
    context,
  );
  const isValid = make.or(make.isNull(call.argument(0).expression), make.isNull(attempted(call, type), true));
  return typed(make.cast(isValid, 'integer'), INTEGER, true);
}

export function convertCast(node: source.Cast, context: Context): Value {
  const { span, operand, style, settings, onError } = node;
  const type = resolveType(node.type, context);
  const given = [operand, style, settings].flatMap((value) => (value ? [{ value }] : []));
  const call = new BuiltinCall(
    { kind: 'call', span, name: [identifier('cast')], arguments: given, onError },
    context,
  );
  const value =
    (style ?? onError)
      ? type.kind === 'string'
        ? toChar(call)
        : converted(call, type)
      : convertExpression(operand, context);
  if (node.form === 'xmlcast' && type.kind !== 'xml')
    return typed(make.cast(make.helper('xml_string', value.expression), targetType(type, 'variable')), type);
  const fitted = coerce(value, type, 'assign');
  const target = targetType(type, 'variable');
  return typed(
    make.cast(
      fitted.kind === 'cast' && value.type.kind === 'string' && type.kind === 'timestamp'
        ? fitted.operand
        : fitted,
      target,
    ),
    type,
  );
}

const text: Builtin = {
  arity: [1, 3],
  becomes: '`to_char`, `plport.date_text` or `plport.masked_number`',
  convert: toChar,
};
const number = (type: SqlType): Builtin => conversion(type, 'a cast, or `plport.unmasked_number`');
const date = (type: SqlType): Builtin =>
  conversion(type, '`to_date`, or `plport.text_date`', '`FX` is ignored.');

export const CONVERSION_BUILTINS: BuiltinTable = {
  ...Object.fromEntries(
    'to_char to_nchar to_clob to_nclob rowidtochar rowidtonchar chartorowid'
      .split(' ')
      .map((name) => [name, text]),
  ),
  ...Object.fromEntries(
    ['rawtohex', 'rawtonhex'].map((name): [string, Builtin] => [
      name,
      {
        arity: [1, 1],
        becomes: '`encode`',
        convert: (call) => {
          const value = call.argument(0);
          const bytes = value.type.kind === 'string' ? textAsBytes(toText(value)) : value.expression;
          return typed(toText(typed(bytes, BINARY)), TEXT);
        },
      },
    ]),
  ),
  to_number: number(DECIMAL),
  to_binary_double: number(DOUBLE),
  to_binary_float: number({ kind: 'float', bytes: 4 }),
  to_date: date(DATE),
  to_timestamp: date(TIMESTAMP),
  to_timestamp_tz: conversion(ZONED, '`plport.text_zoned_date`'),
  to_dsinterval: conversion(DURATION, '`plport.text_duration`'),
  to_yminterval: conversion(MONTHS, '`plport.text_months`'),
  validate_conversion: {
    arity: [1, 3],
    becomes: '`plport.attempted_number` or `plport.attempted_date`',
    convert: validate,
  },
};
