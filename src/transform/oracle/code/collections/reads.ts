/** A collection's elements, and the methods that change nothing. */
import { methodCalled } from '../../../../analyze/assignment-targets.js';
import { elementsSet, isMethod } from '../../../../analyze/link/collections/density.js';
import { BOOLEAN, INTEGER } from '../../../../analyze/types.js';
import { unsupportedConstruct } from '../../../../diagnostics/catalogue/shared.js';
import type { Span } from '../../../../diagnostics/span.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { sameTree } from '../../../../syntax/walk.js';
import { fail, type Context } from '../../../shared/context.js';
import type { Value } from '../../../shared/dialect.js';
import { isRepeatable, typed } from '../../../shared/expressions/values.js';
import { isHandledAnywhere } from '../exceptions.js';
import { fromText, keyOf, keyType, mapOf, type Collection } from './forms.js';

const justAdded = new WeakSet<Span>();

/** Spares the assignments that follow `t.EXTEND` the check of `t(t.LAST)`. */
export function noteExtension(nodes: oracle.Statement[], at: number): void {
  const node = nodes[at];
  const method = node?.kind === 'callStatement' ? methodCalled(node.call) : undefined;
  if (method?.name.name !== 'extend' || method.given.length > 0) return;
  for (const next of nodes.slice(at + 1)) {
    const element =
      next.kind === 'assignment'
        ? elementsSet(next.target).find(({ collection }) => sameTree(collection, method.object))
        : undefined;
    if (!element || !isMethod(element.index, method.object, 'last', 'count')) return;
    justAdded.add(element.index.span);
  }
}

export function isAssociative({ type }: Collection): boolean {
  return type.form === 'associative array';
}

/** NULL for a collection that is not initialised. A nested table's deleted elements count. */
export function sizeOf(collection: Collection): pg.Expression {
  const map = mapOf(collection);
  return map ? make.helper('map_extent', map) : make.call('cardinality', collection.expression);
}

/** Reading a collection that is not initialised is an error, which is kept if the input handles it, or the variable may not be set yet. */
export function checkedSize(collection: Collection, context: Context): pg.Expression {
  const size = sizeOf(collection);
  if (isAssociative(collection))
    return collection.expression.kind === 'variable' ? size : make.call('coalesce', size, make.number(0));
  const mayBeUnset = context.span.start < (collection.expression.facts?.unsetUntil ?? 0);
  return mayBeUnset || isHandledAnywhere('collection_is_null', context)
    ? make.helper('element_count', size)
    : size;
}

/** The key of an element of a nested table or a varray, which must be within its size. */
export function checkedKey(collection: Collection, index: Value, context: Context): pg.Expression {
  const { type, expression } = collection;
  const key = keyOf(index, type, context);
  if (isAssociative(collection) || sameTree(index.expression.facts?.indexOf, expression)) return key;
  if (index.span && justAdded.has(index.span)) return key;
  const limit = type.limit === undefined ? [] : [make.number(type.limit)];
  return make.helper('subscript', key, sizeOf(collection), ...limit);
}

export function elementOf(collection: Collection, index: Value, context: Context): Value {
  const { type, expression: array } = collection;
  const [map, key] = [mapOf(collection), checkedKey(collection, index, context)];
  if (map) return fromText(make.helper('map_get', map, key), type, context);
  const mayBeAbsent = isAssociative(collection) && !sameTree(index.expression.facts?.indexOf, array);
  const element: pg.Expression = {
    kind: 'subscript',
    array,
    index: mayBeAbsent ? make.helper('existing_index', key, sizeOf(collection)) : key,
  };
  return type.element.kind === 'collection' ? fromText(element, type, context) : typed(element, type.element);
}

function mapMethod(
  map: pg.Expression,
  { type }: Collection,
  name: string,
  key?: pg.Expression,
): Value | undefined {
  if (name === 'count') return typed(make.helper('map_count', map), INTEGER);
  if (name === 'exists' && key) return typed(make.helper('map_exists', map, key), BOOLEAN);
  if (!(key ? ['next', 'prior'] : ['first', 'last']).includes(name)) return undefined;
  const found = make.helper(`map_${name}`, map, ...(key ? [key] : []));
  return typed(keyType(type) === INTEGER ? make.helper('map_index', found) : found, keyType(type));
}

function arrayMethod(
  count: pg.Expression,
  array: pg.Expression,
  name: string,
  key?: pg.Expression,
): Value | undefined {
  const [zero, one] = [make.number(0), make.number(1)];
  const isChecked = count.kind === 'call' && !count.builtin;
  if (name === 'count') return typed(count, INTEGER);
  if (name === 'first')
    return typed(
      isChecked ? make.choose(make.binary(count, '>', zero), one) : make.call('array_lower', array, one),
      INTEGER,
    );
  if (name === 'last')
    return typed(
      isChecked ? make.call('nullif', count, zero) : make.call('array_upper', array, one),
      INTEGER,
    );
  if (!key) return undefined;
  if (name === 'exists') {
    const high = make.call('cardinality', array);
    const within: pg.Expression = isRepeatable(key)
      ? { kind: 'between', operand: key, low: one, high, negated: false }
      : make.helper('is_between', key, one, high);
    return typed(make.call('coalesce', within, make.FALSE), BOOLEAN);
  }
  if (name !== 'next' && name !== 'prior') return undefined;
  if (!isRepeatable(key))
    return typed(make.helper('neighbour_index', key, count, make.number(name === 'next' ? 1 : -1)), INTEGER);
  // From beyond either end, the neighbour is the element at that end.
  const [test, neighbour] =
    name === 'next'
      ? [make.binary(key, '<', count), make.call('greatest', make.binary(key, '+', one), one)]
      : [make.binary(key, '>', one), make.call('least', make.binary(key, '-', one), count)];
  return typed(make.choose(make.and(test, make.binary(count, '>', zero)), neighbour), INTEGER);
}

export function collectionFunction(
  collection: Collection,
  name: string,
  index: Value | undefined,
  context: Context,
): Value {
  const { type, expression } = collection;
  if (name === 'limit') return typed(type.limit ? make.number(type.limit) : make.NULL, INTEGER);
  const [map, key] = [mapOf(collection), index && keyOf(index, type, context)];
  return (
    (map
      ? mapMethod(map, collection, name, key)
      : arrayMethod(checkedSize(collection, context), expression, name, key)) ??
    fail(unsupportedConstruct, context, `the method ${name.toUpperCase()}`)
  );
}
