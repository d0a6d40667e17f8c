/** What records, objects, collections and constrained variables add to SQL's rules for values. */
import type { RecordType, SqlType } from '../../../analyze/types.js';
import { textOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { sameTree } from '../../../syntax/walk.js';
import type { Context } from '../../shared/context.js';
import type { Coercion, Value, ValueRules } from '../../shared/dialect.js';
import { typed } from '../../shared/expressions/values.js';
import { columnName } from '../../shared/names.js';
import { targetType } from '../../shared/types.js';
import { isPaddedByCall } from '../values/coerce.js';
import { isHeldAsText } from './absent-columns.js';
import { EMPTY, fromArray, isCollection, toArray, withoutGaps } from './collections/forms.js';
import { comparableMultisets } from './collections/multisets.js';
import { withinDigits, withinLength, withinRange } from './limits.js';
import { asSupertype } from './objects/hierarchy.js';
import { comparableObjects, objectKey } from './objects/order.js';
import { rowAs } from './target-nodes.js';
import { isPaddedText } from './types.js';

/** PostgreSQL casts no composite type to another, though the fields match. */
function recast(
  expression: pg.Expression,
  from: RecordType,
  type: RecordType,
  context: Context,
): pg.Expression {
  // It cannot spread a loop's `record` with `.*`, and takes no fraction in the text of an integer.
  if (expression.kind === 'variable' && from.name) return rowAs(type, [make.field(expression, '*')], context);
  const rounds = from.fields.some(
    (field, index) => field.type.kind === 'decimal' && type.fields[index]?.type.kind === 'integer',
  );
  return expression.kind === 'variable' && rounds && !from.open
    ? rowAs(
        type,
        from.fields.map(({ name }) => make.field(expression, columnName(name))),
        context,
      )
    : make.cast(make.cast(expression, 'text'), targetType(type, 'signature', context));
}

/** PostgreSQL cuts such a text to fit a variable, where Oracle refuses it. */
function mayEndInBlanks({ expression, type, span }: Value, { project }: Context): boolean {
  if (
    expression.kind === 'variable' &&
    span &&
    project.mentioned('paddedVariable').has(textOf(span).toLowerCase())
  )
    return true;
  return isPaddedByCall(expression) || (type.kind === 'string' && type.fixed && type.length !== undefined);
}

function isEmptyArray(node: pg.Expression): boolean {
  const array = node.kind === 'cast' ? node.operand : node;
  return array.kind === 'array' && Array.isArray(array.items) && array.items.length === 0;
}

function comparablePadded(values: Value[]): pg.Expression[] | undefined {
  const isOfFixedLength = ({ expression, type }: Value): boolean =>
    isPaddedText(type) || expression.kind === 'string' || (type.kind === 'string' && type.fixed);
  return values.some(({ type }) => isPaddedText(type)) && values.every(isOfFixedLength)
    ? values.map(({ expression, type }) =>
        isPaddedText(type) ? make.cast(expression, 'bpchar') : expression,
      )
    : undefined;
}

export function withCodeValues(rules: ValueRules): ValueRules {
  const coerce = (value: Value, type: SqlType, why: Coercion, context: Context): pg.Expression => {
    const { type: from } = value;
    if (isHeldAsText(type) && why !== 'assign' && !isHeldAsText(from) && from.kind !== 'string')
      return make.cast(value.expression, 'text');
    if (isCollection(value) && type.kind === 'collection' && !value.type.keyed !== !type.keyed) {
      const array = typed(toArray(value, context), withoutGaps(value.type));
      if (!type.keyed) return rules.coerce(array, type, why, context);
      return fromArray(isEmptyArray(array.expression) ? EMPTY : array.expression, type);
    }
    if (from.kind === 'record' && type.kind === 'record' && type.name && !sameTree(from.name, type.name)) {
      if (from.object && type.object) return asSupertype(value, type, context);
      if (why !== 'assign' && value.expression.kind !== 'row')
        return recast(value.expression, from, type, context);
    }
    const expression = rules.coerce(value, type, why, context);
    if (type.kind === 'string' && !type.fixed && why === 'assign' && mayEndInBlanks(value, context))
      return withinLength(typed(expression, from), type);
    if (type.kind !== 'integer' || (why !== 'assign' && why !== 'argument')) return expression;
    return (why === 'assign' && !type.range ? withinDigits : withinRange)(typed(expression, from), type);
  };
  return {
    ...rules,
    coerce,
    comparable: (values, context) =>
      values.every(isCollection)
        ? comparableMultisets(values, context)
        : (comparableObjects(values, context) ??
          comparablePadded(values) ??
          rules.comparable(values, context)),
    key: (value, context) => objectKey(value, context) ?? rules.key(value, context),
  };
}
