/** Storing into variables, fields and elements. */
import { partOf } from '../../../analyze/assignment-targets.js';
import type { SqlType } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { excerptOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { namesOf } from '../../../syntax/names.js';
import { fail, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { typed } from '../../shared/expressions/values.js';
import { coerce, targetType } from '../../shared/types.js';
import { elementPlace, setElement } from './collections/changes.js';
import { asCollection, fromText, keyOf, mapOf, type Collection } from './collections/forms.js';
import { elementOf, isAssociative } from './collections/reads.js';
import { isHandledAnywhere, raising } from './exceptions.js';
import { withinSize } from './limits.js';
import { attributeOf } from './objects/hierarchy.js';
import { resolve } from './resolve.js';
import { frameOf, type Variable } from './symbols.js';
import { callsRoutine, isAbsent } from './target-nodes.js';
import { typeOf } from './trial.js';
import { defaultValue } from './types.js';

type Change<Place = Value> = (place: Place) => pg.PlStatement[];

function variableOf(node: source.Expression, context: Context): Variable | undefined {
  const found = node.kind === 'name' ? resolve(namesOf(node), context) : undefined;
  return found?.symbol.kind === 'variable' && found.rest.length === 0 ? found.symbol : undefined;
}

/** Whether the node names a variable of an enclosing block whose length or scale nothing here enforces. */
export function lacksItsSize(node: source.Expression, context: Context): boolean {
  const variable = variableOf(node, context);
  if (!variable?.declaredIn || variable.declaredIn === frameOf(context).body) return false;
  const { type } = variable.value;
  return (
    (type.kind === 'string' ? type.length : type.kind === 'decimal' ? type.precision : undefined) !==
    undefined
  );
}

function isWritable(node: pg.Expression): boolean {
  return node.kind === 'variable' || (node.kind === 'field' && isWritable(node.object));
}

/** One variable serves all copies of a type, since no type holds itself. */
function scratchFor(type: SqlType, context: Context): pg.Expression {
  return frameOf(context).body.scratch('v_changed', targetType(type, 'variable', context));
}

function changingCopy(value: Value, change: Change, store: Change, context: Context): pg.PlStatement[] {
  const copy = scratchFor(value.type, context);
  return [
    make.assign(copy, value.expression),
    ...change(typed(copy, value.type)),
    ...store(typed(copy, value.type)),
  ];
}

function fieldOf(
  { expression, type: whole }: Value,
  name: source.Identifier,
  type: SqlType,
  context: Context,
): Value {
  const known = whole.kind === 'record' ? whole.fields.find((each) => each.name === name.name) : undefined;
  return attributeOf(expression, { ...name, type, isHeldAsText: known?.isHeldAsText }, context);
}

function changingPlace(place: Value, change: Change, context: Context): pg.PlStatement[] {
  const { expression } = place;
  if (expression.kind !== 'cast' || !expression.facts?.isHeldAsText) return change(place);
  // Here a type may hold itself, and so needs more than one copy at a time.
  const copy = frameOf(context).body.temporary('v_attribute', expression.type);
  return [
    make.assign(copy, expression),
    ...change(typed(copy, place.type)),
    make.assign(expression.operand, make.cast(copy, 'text')),
  ];
}

/** An element of an associative array need not exist before a part of it is set. */
function elementOrNew(collection: Collection, index: Value, context: Context): Value {
  if (!isAssociative(collection)) return elementOf(collection, index, context);
  const { type } = collection;
  const [map, key] = [mapOf(collection), keyOf(index, type, context)];
  const held: pg.Expression = map
    ? {
        kind: 'subscript',
        array: make.helper('map_find', map, make.helper('map_key', key)),
        index: make.number(1),
      }
    : elementPlace(collection, index, context);
  const found = map || type.element.kind === 'collection' ? fromText(held, type, context).expression : held;
  const initial = defaultValue(type.element);
  return typed(initial ? make.call('coalesce', found, initial) : found, type.element);
}

function changingElement(
  collection: Collection,
  given: Value,
  change: Change,
  context: Context,
): pg.PlStatement[] {
  const { element } = collection.type;
  const needsDefaults = isAssociative(collection) && defaultValue(element);
  if (!mapOf(collection) && element.kind !== 'collection' && !needsDefaults)
    return change(typed(elementPlace(collection, given, context), element));
  // The index is used twice, and a routine in it must run once.
  const held =
    callsRoutine(given.expression) &&
    frameOf(context).body.temporary('v_index', targetType(given.type, 'signature', context));
  const index = held ? typed(held, given.type) : given;
  const store: Change = (copy) => [setElement(collection, index, copy, context)];
  return [
    ...(held ? [make.assign(held, given.expression)] : []),
    ...changingCopy(elementOrNew(collection, index, context), change, store, context),
  ];
}

/** Changes what a node names. What PL/pgSQL cannot assign to is copied to a variable, changed, and stored again. */
export function changing(node: source.Expression, change: Change, outer: Context): pg.PlStatement[] {
  const context = { ...outer, scope: undefined };
  const variable = variableOf(node, context);
  if (variable?.setter)
    return changingCopy(variable.value, change, (copy) => assignTo(node, copy, context), context);
  const part = variable ? undefined : partOf(node);
  const { index, field } = part ?? {};
  if (part && index) {
    const key = convertExpression(index, context);
    return changingCollection(part.whole, (whole) => changingElement(whole, key, change, context), context);
  }
  if (part && field) {
    const type = typeOf(node, context);
    return changing(
      part.whole,
      (whole) => [
        ...(whole.type.kind === 'record' &&
        whole.type.object &&
        isHandledAnywhere('access_into_null', context) &&
        !isSelf(part.whole)
          ? [make.ifThen(isAbsent(whole.expression), [raising('access_into_null')])]
          : []),
        ...changingPlace(fieldOf(whole, field, type, context), change, context),
      ],
      context,
    );
  }
  const place = convertExpression(node, context);
  return isWritable(place.expression) || place.expression.facts?.isHeldAsText
    ? changingPlace(place, change, context)
    : fail(unsupportedConstruct, node, `assigning to ${excerptOf(node.span)}`);
}

function isSelf(node: source.Expression): boolean {
  return namesOf(node)[0]?.name === 'self';
}

/** A package's collection is changed in its store, without a copy. */
export function changingCollection(
  node: source.Expression,
  change: Change<Collection>,
  context: Context,
): pg.PlStatement[] {
  const value = variableOf(node, context)?.value;
  if (value && value.expression.facts?.store) return change(asCollection(value));
  return changing(node, (place) => change(asCollection({ ...place, span: node.span })), context);
}

function surelyFits(value: pg.Expression, type: SqlType): boolean {
  if (value.kind === 'null' || type.kind === 'boolean') return true;
  if (type.kind === 'decimal') return type.precision === undefined && type.scale === undefined;
  return (
    type.kind === 'string' &&
    value.kind === 'string' &&
    Buffer.byteLength(value.value) <= (type.length ?? Infinity)
  );
}

export function assignTo(node: source.Expression, value: Value, outer: Context): pg.PlStatement[] {
  const context = { ...outer, scope: undefined };
  const variable = variableOf(node, context);
  if (variable?.setter) {
    const { type } = variable.value;
    const stored = coerce(value, type, 'argument', context);
    return [
      make.perform({
        kind: 'call',
        name: variable.setter,
        arguments: [{ value: stored }],
        facts: {
          isState: true,
          cannotFail: surelyFits(stored, type) ? variable.value.expression.facts?.cannotFail : undefined,
        },
      }),
    ];
  }
  if (variable && lacksItsSize(node, context))
    return [make.assign(variable.value.expression, withinSize(value, variable.value.type, context))];
  const part = partOf(node);
  if (!part?.index)
    return changing(
      node,
      (place) => [make.assign(place.expression, coerce(value, place.type, 'assign', context))],
      context,
    );
  const index = convertExpression(part.index, context);
  return changingCollection(part.whole, (whole) => [setElement(whole, index, value, context)], context);
}

/** Nothing unless the node is a package's variable that has a quick way to be appended to. */
export function appendTo(
  node: source.Expression | undefined,
  text: () => pg.Expression,
  context: Context,
): pg.PlStatement[] | undefined {
  const name = node && variableOf(node, { ...context, scope: undefined })?.appender;
  return (
    name && [make.perform({ kind: 'call', name, arguments: [{ value: text() }], facts: { isState: true } })]
  );
}
