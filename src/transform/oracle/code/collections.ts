/** A nested table or a varray is an array; an associative array is a `jsonb` object. */
import { BOOLEAN, INTEGER, TEXT, type CollectionType } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { fail, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { typed } from '../../shared/expressions/values.js';
import { coerce, targetType } from '../../shared/types.js';

export function keyOf(index: Value, type: CollectionType, context: Context): pg.Expression {
  return type.key?.kind === 'string'
    ? coerce(index, TEXT, 'exact', context)
    : make.cast(coerce(index, INTEGER, 'argument', context), 'text');
}

function subscriptOf(collection: pg.Expression, index: Value, context: Context): pg.Expression {
  return {
    kind: 'subscript',
    array: collection,
    index: make.helper(
      'subscript',
      coerce(index, INTEGER, 'argument', context),
      make.call('cardinality', collection),
    ),
  };
}

export function fromJson(json: pg.Expression, { element }: CollectionType, context: Context): Value {
  const target = targetType(element, 'variable', context);
  if (element.kind === 'record')
    return typed(make.call('jsonb_populate_record', make.cast(make.NULL, target), json), element);
  return typed(
    element.kind === 'collection' && element.keyed
      ? json
      : make.cast(make.binary(json, '#>>', make.string('{}')), target),
    element,
  );
}

export function elementOf(
  { expression }: Value,
  type: CollectionType,
  index: Value,
  context: Context,
): Value {
  if (type.keyed)
    return fromJson(make.helper('element', expression, keyOf(index, type, context)), type, context);
  if (type.element.kind === 'collection' && !type.element.keyed)
    fail(unsupportedConstruct, index, 'a nested table of nested tables');
  return typed(subscriptOf(expression, index, context), type.element);
}

export function collectionFunction(
  { expression }: Value,
  type: CollectionType,
  name: string,
  [index]: Value[],
  context: Context,
): Value {
  const unknown = (): never => fail(unsupportedConstruct, context, `the method ${name.toUpperCase()}`);
  if (name === 'limit') return typed(type.limit ? make.number(type.limit) : make.NULL, INTEGER);
  if (type.keyed) {
    const keyType = type.key?.kind === 'string' ? TEXT : INTEGER;
    const key: pg.Expression =
      keyType === TEXT
        ? { kind: 'collate', operand: make.column('key'), collation: 'C' }
        : make.cast(make.column('key'), 'integer');
    const over = (value: pg.Expression, where?: pg.Expression): pg.Expression =>
      make.subquery(
        make.select([value], {
          from: [{ kind: 'tableFunction', call: make.call('jsonb_object_keys', expression), alias: 'key' }],
          where,
        }),
      );
    if (name === 'count') return typed(over(make.cast(make.call('count', make.STAR), 'integer')), INTEGER);
    if (name === 'exists' && index)
      return typed(
        make.call('coalesce', make.binary(expression, '?', keyOf(index, type, context)), make.FALSE),
        BOOLEAN,
      );
    const isLowest = name === 'first' || name === 'next';
    if (!isLowest && name !== 'last' && name !== 'prior') return unknown();
    return typed(
      over(
        make.call(isLowest ? 'min' : 'max', key),
        index && make.binary(key, isLowest ? '>' : '<', coerce(index, keyType, 'operand', context)),
      ),
      keyType,
    );
  }
  const count = make.call('cardinality', expression);
  const within = (place: pg.Expression): pg.Expression => ({
    kind: 'between',
    operand: place,
    low: make.number(1),
    high: count,
    negated: false,
  });
  if (name === 'count') return typed(count, INTEGER);
  if (name === 'first' || name === 'last')
    return typed(
      make.call(name === 'first' ? 'array_lower' : 'array_upper', expression, make.number(1)),
      INTEGER,
    );
  if (!index) return unknown();
  if (name === 'exists') return typed(make.call('coalesce', within(index.expression), make.FALSE), BOOLEAN);
  const neighbour = make.binary(
    coerce(index, INTEGER, 'argument', context),
    name === 'next' ? '+' : '-',
    make.number(1),
  );
  return name === 'next' || name === 'prior'
    ? typed(make.choose(within(neighbour), neighbour), INTEGER)
    : unknown();
}

/** The collection after `EXTEND`, `TRIM` or `DELETE`. */
export function changedCollection(
  collection: Value,
  type: CollectionType,
  name: string,
  [first, second]: Value[],
  context: Context,
): pg.Expression {
  const { expression } = collection;
  const count = first ? coerce(first, INTEGER, 'argument', context) : make.number(1);
  const filler =
    second && !type.keyed
      ? elementOf(collection, type, second, context).expression
      : make.cast(make.NULL, targetType(type.element, 'signature', context));
  if (name === 'delete' && !first) return make.string('{}');
  if (name === 'delete' && first && type.keyed && !second)
    return make.binary(expression, '-', keyOf(first, type, context));
  if (name === 'delete' && first && second && type.keyed && type.key?.kind !== 'string') {
    const keys = make.select([
      make.cast(make.call('generate_series', count, coerce(second, INTEGER, 'argument', context)), 'text'),
    ]);
    return make.binary(expression, '-', { kind: 'array', items: keys });
  }
  if (name === 'trim') return make.call('trim_array', expression, count);
  if (name !== 'extend') return fail(unsupportedConstruct, context, `this use of ${name.toUpperCase()}`);
  return first
    ? make.binary(expression, '||', make.call('array_fill', filler, { kind: 'array', items: [count] }))
    : make.call('array_append', expression, filler);
}

/** An array as a value of the collection's own form. */
export function fromArray(array: pg.Expression, type: CollectionType): pg.Expression {
  if (!type.keyed) return array;
  const from: pg.TableFunction = {
    kind: 'tableFunction',
    call: make.call('jsonb_array_elements', make.call('to_jsonb', array)),
    ordinality: true,
    alias: 'elements',
    columns: [{ name: 'element' }, { name: 'place' }],
  };
  return make.subquery(
    make.select(
      [
        make.call(
          'coalesce',
          make.call('jsonb_object_agg', make.column('place'), make.column('element')),
          make.string('{}'),
        ),
      ],
      { from: [from] },
    ),
  );
}
