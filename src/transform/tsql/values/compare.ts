/** Comparisons under the default collation, which ignores case and trailing blanks. */
import { isNumeric, isTemporal, type SqlType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { constantNumber, UTC } from '../../shared/expressions/values.js';
import { emulates } from '../emulation.js';
import { coerce } from './coerce.js';
import { commonType } from './common-type.js';
import { asText } from './text.js';
import { BIT, DATETIME2, DATETIMEOFFSET, ignoresCase } from './types.js';

export function comparable(values: Value[], context: Context): pg.Expression[] {
  const isFlag = (value: Value): boolean =>
    value.type.kind === 'bit' || value.type.kind === 'null' || [0, 1].includes(constantNumber(value) ?? -1);
  const type =
    values.some((value) => value.type.kind === 'bit') && values.every(isFlag) ? BIT : commonType(values);
  if (type.kind === 'string') return comparableText(values, type, context);
  const isZoned = ({ type: own }: Value): boolean => own.kind === 'timestamp' && own.zoned;
  // PostgreSQL would read a time that has no offset in the connection's zone. A column keeps its type, for its index.
  if (values.some(isZoned) && values.some((value) => isTemporal(value.type) && !isZoned(value)))
    return values.map((value) => {
      if (values.some((each) => each.column && isZoned(each)))
        return coerce(value, DATETIMEOFFSET, 'operand', context);
      return isZoned(value)
        ? make.binary(value.expression, 'at time zone', UTC)
        : coerce(value, DATETIME2, 'operand', context);
    });
  // Only the kind matters: nothing is rounded or cut to be compared.
  const loose: SqlType = isNumeric(type) && type.kind !== 'integer' ? { kind: 'decimal' } : type;
  return values.map((value) =>
    value.type.kind === loose.kind ? value.expression : coerce(value, loose, 'operand', context),
  );
}

function isTrimmed({ expression, type }: Value): boolean {
  return (
    (type.kind === 'string' && type.fixed) ||
    (expression.kind === 'call' && ['rtrim', 'btrim'].includes(expression.name.name))
  );
}

function trimmed(text: pg.Expression, folds: boolean): pg.Expression {
  return folds ? make.helper('unpadded', text) : make.call('rtrim', text);
}

/** An indexed column is not trimmed, so a variable is sought in it both as it is and without its trailing blanks. */
export function keyLookup(
  left: Value,
  operator: string,
  right: Value,
  context: Context,
): pg.Expression | undefined {
  const [key, sought] = left.column ? [left, right] : [right, left];
  const isPlainText = ({ type }: Value): boolean => type.kind === 'string' && !type.padded;
  if (
    operator !== '=' ||
    !key.column?.indexed ||
    sought.expression.kind !== 'variable' ||
    isTrimmed(sought) ||
    ![key, sought].every(isPlainText) ||
    !emulates('trailingBlanks', context)
  )
    return undefined;
  const [column = make.NULL, whole = make.NULL] = comparable([key, sought], context);
  const bare = trimmed(sought.expression, ignoresCase(commonType([key, sought]), context));
  return isTrimmed(key)
    ? make.binary(column, '=', bare)
    : { kind: 'in', operand: column, items: [whole, bare], negated: false };
}

export function sortHelpers(type: SqlType): [string, string] | undefined {
  if (type.kind === 'uuid') return ['guid_key', 'guid_of_key'];
  return type.kind === 'opaque' && type.name === 'hierarchyid' && !type.mapped
    ? ['hierarchy_key', 'hierarchy_of_key']
    : undefined;
}

/** An indexed column is not wrapped, and nor are two columns, which are most often a join, unless one is known to be padded. */
function comparableText(values: Value[], type: SqlType, context: Context): pg.Expression[] {
  const folds = ignoresCase(type, context);
  const trims = !values.some(({ column }) => column?.indexed) && !values.every(({ column }) => column);
  const dropsAccents =
    type.kind === 'string' && type.ignoresAccents === true && !values.some(({ column }) => column?.indexed);
  const needsCast = values.every(({ expression }) => expression.kind === 'string');
  return values.map((value, index) => {
    const { expression, type: own } = value;
    if (own.kind !== 'string') return own.kind === 'binary' ? asText(value).expression : expression;
    if (dropsAccents) return trimmed(make.helper('unaccented', expression), folds);
    if (expression.kind === 'string') {
      const text = make.string(expression.value.replace(/ +$/, ''));
      return needsCast && folds && index === 0 ? make.cast(text, 'citext') : text;
    }
    if (!isTrimmed(value) && (own.padded || (trims && emulates('trailingBlanks', context))))
      return trimmed(expression, folds);
    return folds === Boolean(own.caseless) ? expression : make.cast(expression, folds ? 'citext' : 'text');
  });
}

export function sortKey(value: Value, context: Context): Value {
  const { type, expression } = value;
  if (type.kind !== 'string' || type.caseless || !ignoresCase(type, context)) return value;
  return { ...value, expression: make.cast(expression, 'citext'), type: { ...type, caseless: true } };
}
