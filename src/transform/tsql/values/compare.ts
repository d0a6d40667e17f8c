/** Comparisons under the default collation, which ignores case and trailing blanks. */
import { isNumeric, isTemporal, type SqlType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { constantNumber, UTC } from '../../shared/expressions/values.js';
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

/** An indexed column is never wrapped, and nor are two columns, which are most often a join. */
function comparableText(values: Value[], type: SqlType, context: Context): pg.Expression[] {
  const folds = ignoresCase(type, context);
  const trims = !values.some(({ column }) => column?.indexed) && !values.every(({ column }) => column);
  const needsCast = values.every(({ expression }) => expression.kind === 'string');
  return values.map((value, index) => {
    const { expression, type: own } = value;
    if (own.kind !== 'string') return own.kind === 'binary' ? asText(value).expression : expression;
    if (expression.kind === 'string') {
      const trimmed = make.string(expression.value.replace(/ +$/, ''));
      return needsCast && folds && index === 0 ? make.cast(trimmed, 'citext') : trimmed;
    }
    const isTrimmed =
      own.fixed || (expression.kind === 'call' && ['rtrim', 'btrim'].includes(expression.name.name));
    if (trims && !isTrimmed)
      return folds ? make.helper('unpadded', expression) : make.call('rtrim', expression);
    return folds === Boolean(own.caseless) ? expression : make.cast(expression, folds ? 'citext' : 'text');
  });
}

export function sortKey(value: Value, context: Context): Value {
  const { type, expression } = value;
  if (type.kind !== 'string' || type.caseless || !ignoresCase(type, context)) return value;
  return { ...value, expression: make.cast(expression, 'citext'), type: { ...type, caseless: true } };
}
