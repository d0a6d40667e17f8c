/** Nested tables as multisets: their operators, tests and functions. */
import { BOOLEAN, INTEGER } from '../../../../analyze/types.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import type { Context } from '../../../shared/context.js';
import type { Value } from '../../../shared/dialect.js';
import { convertExpression } from '../../../shared/dispatch.js';
import { typed } from '../../../shared/expressions/values.js';
import { coerce } from '../../../shared/types.js';
import { asCollection, EMPTY, toArray, withoutGaps, type Collection } from './forms.js';

function asArray(node: source.Expression, context: Context): Collection {
  const collection = asCollection(convertExpression(node, context));
  return { expression: toArray(collection, context), type: withoutGaps(collection.type) };
}

function combined(
  left: pg.Expression,
  operator: string,
  right: pg.Expression,
  distinct: boolean,
): pg.Expression {
  return make.helper('multiset_of', left, make.string(operator), right, distinct ? make.TRUE : make.FALSE);
}

export function multisetOperation(node: source.MultisetOperation, context: Context): Value {
  const left = asArray(node.left, context);
  const right = coerce(convertExpression(node.right, context), left.type, 'argument', context);
  return typed(combined(left.expression, node.operator, right, node.distinct), left.type);
}

export function multisetFunction(name: string, node: source.Expression, context: Context): Value | undefined {
  if (name !== 'set' && name !== 'cardinality') return undefined;
  const { expression, type } = asArray(node, context);
  return name === 'set'
    ? typed(combined(expression, 'union', EMPTY, true), type)
    : typed(make.call('cardinality', expression), INTEGER);
}

function holds(node: source.CollectionTest, context: Context): pg.Expression | undefined {
  const count = (array: pg.Expression): pg.Expression => make.call('cardinality', array);
  const tested = (): pg.Expression => asArray(node.operand, context).expression;
  if (node.test === 'empty') return make.binary(count(tested()), '=', make.number(0));
  if (node.test === 'a set') {
    const array = tested();
    return make.binary(count(array), '=', count(combined(array, 'union', EMPTY, true)));
  }
  if (!node.collection) return undefined;
  const whole = asArray(node.collection, context);
  if (node.test === 'submultiset of') return make.helper('is_submultiset', tested(), whole.expression);
  const left = coerce(convertExpression(node.operand, context), whole.type.element, 'operand', context);
  return { kind: 'quantified', operator: '=', quantifier: 'any', left, right: whole.expression };
}

export function multisetTest(node: source.CollectionTest, context: Context): Value | undefined {
  const test = holds(node, context);
  return test && typed(node.negated ? make.not(test) : test, BOOLEAN);
}

/** Operands that are equal when the nested tables hold the same elements, in any order. */
export function comparableMultisets(collections: Collection[], context: Context): pg.Expression[] {
  const [first = make.NULL, ...others] = collections.map((each) => toArray(each, context));
  const tests = others.map((other) => make.helper('same_multiset', first, other));
  return tests.length === 1 ? [...tests, make.TRUE] : [make.TRUE, ...tests];
}
