/** Setting an element, `EXTEND`, `TRIM` and `DELETE`, on a collection that PL/pgSQL can assign to or that has a store. */
import { INTEGER } from '../../../../analyze/types.js';
import { unsupportedConstruct } from '../../../../diagnostics/catalogue/shared.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import { sameTree } from '../../../../syntax/walk.js';
import { fail, type Context } from '../../../shared/context.js';
import type { Value } from '../../../shared/dialect.js';
import { NULL_VALUE } from '../../../shared/expressions/values.js';
import { coerce, targetType } from '../../../shared/types.js';
import { raising } from '../exceptions.js';
import { frameOf } from '../symbols.js';
import { EMPTY, heldElement, keyOf, MAP_PAGE, mapOf, toElement, type Collection } from './forms.js';
import { checkedKey, checkedSize, elementOf, sizeOf } from './reads.js';

/** Stores the pages that a helper gives. */
function changeMap(
  { expression: map }: Collection,
  helper: string,
  values: pg.Expression[],
  context: Context,
): pg.PlStatement {
  const store = map.facts?.store;
  if (store) return make.perform(make.helper('store_pages', store, make.helper(helper, store, ...values)));
  const page = frameOf(context).body.singleton('v_page', MAP_PAGE);
  return {
    kind: 'loop',
    control: { kind: 'arrayControl', target: page, array: make.helper(helper, map, ...values) },
    body: [make.assign({ kind: 'subscript', array: map, index: make.field(page, 'place') }, page)],
  };
}

export function elementPlace(collection: Collection, index: Value, context: Context): pg.Expression {
  return { kind: 'subscript', array: collection.expression, index: checkedKey(collection, index, context) };
}

export function setElement(
  collection: Collection,
  index: Value,
  value: Value,
  context: Context,
): pg.PlStatement {
  const { type } = collection;
  if (!mapOf(collection))
    return make.assign(elementPlace(collection, index, context), toElement(value, type, context));
  const entry = [checkedKey(collection, index, context), toElement(value, type, context, true)];
  return changeMap(collection, 'map_put', entry, context);
}

function extend(collection: Collection, [times, copied]: Value[], context: Context): pg.PlStatement[] {
  const { type, expression } = collection;
  const count = times ? coerce(times, INTEGER, 'argument', context) : make.number(1);
  const filler = copied ? elementOf(collection, copied, context) : NULL_VALUE;
  const size = checkedSize(collection, context);
  const checks: pg.PlStatement[] = [];
  if (type.limit !== undefined) {
    const isOver = make.binary(make.binary(size, '+', count), '>', make.number(type.limit));
    checks.push(make.ifThen(isOver, [raising('subscript_outside_limit')]));
  } else if (!sameTree(size, sizeOf(collection)))
    checks.push(make.ifThen(make.isNull(sizeOf(collection)), [raising('collection_is_null')]));
  if (!mapOf(collection) && !times)
    return [...checks, make.assign(expression, make.call('array_append', expression, make.NULL))];
  const item = toElement(filler, type, context, mapOf(collection) ? true : undefined);
  const element = targetType(heldElement(type), 'signature', context);
  // `||` would copy the array, which `array_append` changes in place.
  const append = mapOf(collection)
    ? changeMap(collection, 'map_append', [item], context)
    : make.assign(
        expression,
        make.call('array_append', expression, copied ? make.cast(item, element) : item),
      );
  if (!times) return [...checks, append];
  const index = frameOf(context).body.claim('v_added');
  const control = { kind: 'rangeControl', index, from: make.number(1), to: count } as const;
  return [...checks, { kind: 'loop', control, body: [append] }];
}

export function changeCollection(
  collection: Collection,
  name: string,
  values: Value[],
  context: Context,
): pg.PlStatement[] {
  const { type, expression } = collection;
  const [first, last = first] = values;
  if (name === 'extend') return extend(collection, values, context);
  if (name === 'trim') {
    const count = first ? coerce(first, INTEGER, 'argument', context) : make.number(1);
    return [
      mapOf(collection)
        ? changeMap(collection, 'map_trim', [count], context)
        : make.assign(expression, make.call('trim_array', expression, count)),
    ];
  }
  if (name !== 'delete') return fail(unsupportedConstruct, context, `the method ${name.toUpperCase()}`);
  if (!first || !last) {
    const store = expression.facts?.store;
    return [store ? make.perform(make.helper('store_map', store, EMPTY)) : make.assign(expression, EMPTY)];
  }
  if (!type.keyed)
    fail(unsupportedConstruct, context, 'leaving a gap in a collection that is held as an array');
  const range = [first, last].map((end) => keyOf(end, type, context));
  return [changeMap(collection, 'map_delete', range, context)];
}
