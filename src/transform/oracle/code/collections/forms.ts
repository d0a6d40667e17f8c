/**
 * How collections are held. One that has no gaps is an array. One that is `keyed` is a map: the B-tree of
 * `plport.map_page`, whose elements are text. A package keeps each of its collections as a map in settings, its store.
 */
import { INTEGER, TEXT, type CollectionType, type SqlType } from '../../../../analyze/types.js';
import { unsupportedConstruct } from '../../../../diagnostics/catalogue/shared.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import { fail, type Context } from '../../../shared/context.js';
import type { Value } from '../../../shared/dialect.js';
import { typed } from '../../../shared/expressions/values.js';
import { coerce, targetType } from '../../../shared/types.js';
import { withinSize } from '../limits.js';

export type Collection = Value & { type: CollectionType };

export const MAP_PAGE: pg.Type = {
  kind: 'userType',
  name: { schema: make.RUNTIME_SCHEMA, name: 'map_page' },
};
export const EMPTY = make.string('{}');
const TEXT_ARRAY: pg.Type = { kind: 'arrayType', element: make.type('text') };

export function isCollection(value: Value): value is Collection {
  return value.type.kind === 'collection';
}

export function asCollection(value: Value): Collection {
  return isCollection(value)
    ? value
    : fail(unsupportedConstruct, value, 'this use of something that is no known collection');
}

/** PostgreSQL has no arrays of arrays, so an inner collection is held as its text. */
export function heldElement({ element }: CollectionType): SqlType {
  return element.kind === 'collection' ? TEXT : element;
}

export function withoutGaps(type: CollectionType): CollectionType {
  return { ...type, keyed: false };
}

/** What the `plport.map_` helpers take for the collection; nothing if it is an array. */
export function mapOf({ expression, type }: Collection): pg.Expression | undefined {
  return expression.facts?.store ?? (type.keyed ? expression : undefined);
}

export function keyType({ key }: CollectionType): SqlType {
  return key?.kind === 'string' ? TEXT : INTEGER;
}

export function keyOf(index: Value, type: CollectionType, context: Context): pg.Expression {
  return coerce(index, keyType(type), index.type.kind === 'null' ? 'exact' : 'argument', context);
}

/** A value as an element of an array or, with `asText`, of a map. */
export function toElement(
  value: Value,
  { element }: CollectionType,
  context: Context,
  asText = element.kind === 'collection',
): pg.Expression {
  const expression = withinSize(value, element, context);
  if (!asText || expression.kind === 'null' || element.kind === 'string') return expression;
  const needsRounding = element.kind === 'integer' && value.type.kind !== 'integer';
  return make.cast(
    needsRounding ? make.cast(expression, targetType(element, 'signature', context)) : expression,
    'text',
  );
}

export function fromText(text: pg.Expression, { element }: CollectionType, context: Context): Value {
  return typed(
    element.kind === 'string' ? text : make.cast(text, targetType(element, 'signature', context)),
    element,
  );
}

/** The elements as an array, without their gaps. */
export function toArray({ expression, type }: Collection, context: Context): pg.Expression {
  if (!type.keyed) return expression;
  const items = make.helper('map_items', expression);
  return heldElement(type).kind === 'string'
    ? items
    : make.cast(items, targetType(withoutGaps(type), 'signature', context));
}

/** An array as a value of the collection's own form. */
export function fromArray(array: pg.Expression, type: CollectionType): pg.Expression {
  if (!type.keyed || array === EMPTY) return array;
  return make.helper('map_of', heldElement(type).kind === 'string' ? array : make.cast(array, TEXT_ARRAY));
}
