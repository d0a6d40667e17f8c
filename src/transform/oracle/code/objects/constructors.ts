/** A type's name, called: the constructor of an object or a collection, or a qualified expression. */
import type { CollectionType, Column, RecordType, SqlType } from '../../../../analyze/types.js';
import { wrongArgumentCount } from '../../../../diagnostics/catalogue/shared.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import { nameAt } from '../../../../syntax/names.js';
import { fail, type Context } from '../../../shared/context.js';
import type { Value } from '../../../shared/dialect.js';
import { convertExpression } from '../../../shared/dispatch.js';
import { typed } from '../../../shared/expressions/values.js';
import { coerce, targetType } from '../../../shared/types.js';
import { keyOf, toElement, withoutGaps } from '../collections/forms.js';
import { withinLength } from '../limits.js';
import { callFunction } from '../routines/calls.js';
import { argumentFor, fitting, pickOverload, suitability, suitabilityOf } from '../routines/overloads.js';
import type { Routine } from '../symbols.js';
import { defaultValue } from '../types.js';
import { heldFields, kinOf, newObject } from './hierarchy.js';
import { ownMethods } from './methods.js';

function constructorsOf(type: RecordType, context: Context): Routine[] {
  const kin = kinOf(type, context);
  return kin ? ownMethods(kin, context).filter(({ node }) => node.method === 'constructor') : [];
}

/** Whether calling the type only makes a row of the arguments. */
export function isPlainObject(type: RecordType, context: Context): boolean {
  return constructorsOf(type, context).length === 0 && heldFields(type, context) === type.fields;
}

function constructRecord(type: RecordType, given: source.Argument[], context: Context): Value {
  const givenFor = ({ name }: Column, index: number): source.Argument | undefined =>
    argumentFor(name, index, given);
  const found = type.fields.map(givenFor);
  const fitsFields = given.every((each) => found.includes(each)) && (!type.object || found.every(Boolean));
  const own = fitting(constructorsOf(type, context), given, true);
  const routine = own.length > 0 ? pickOverload(own, given, true, context) : undefined;
  if (
    routine &&
    (!fitsFields || suitabilityOf(routine, given, context) >= suitability(type.fields, given, context))
  )
    return callFunction(routine, given, context);
  if (!fitsFields) fail(wrongArgumentCount, context, type.name?.name ?? '');
  const defaults = defaultValue(type);
  const valueOf = (field: Column, index: number): pg.Expression => {
    const argument = found[index];
    if (!argument)
      return defaults?.kind === 'cast' && defaults.operand.kind === 'row'
        ? (defaults.operand.items[index] ?? make.NULL)
        : make.NULL;
    const value = convertExpression(argument.value, context);
    const stored = coerce(value, field.type, field.type.kind === 'record' ? 'argument' : 'assign', context);
    // The cast of the row would cut a text that is too long.
    return field.type.kind === 'string' ? withinLength(typed(stored, value.type), field.type) : stored;
  };
  return typed(newObject(type, valueOf, context), type, true);
}

/** The parser gives the key of `key => element` as a name. */
function keyNamed(name: source.Identifier, at: source.Node): source.Expression {
  const { span } = at;
  if (name.written.startsWith("'"))
    return { kind: 'literal', span, type: 'string', value: name.written.slice(1, -1).replaceAll("''", "'") };
  return Number.isNaN(Number(name.written))
    ? nameAt(at, name)
    : { kind: 'literal', span, type: 'number', value: name.written };
}

function constructCollection(type: CollectionType, given: source.Argument[], context: Context): Value {
  const values = given.map(({ value }) => convertExpression(value, context));
  const keys = given.flatMap(({ name, value }) =>
    name ? [keyOf(convertExpression(keyNamed(name, value), context), type, context)] : [],
  );
  if (keys.length > 0) {
    const items = values.map((value) => toElement(value, type, context, true));
    return typed(make.helper('map_of', { kind: 'array', items }, { kind: 'array', items: keys }), {
      ...type,
      keyed: true,
    });
  }
  const plain = withoutGaps(type);
  const items = values.map((value) => toElement(value, type, context));
  const array = make.cast({ kind: 'array', items }, targetType(plain, 'signature', context));
  // Too many elements are an error only when the statement runs.
  const limit = make.number(type.limit ?? 0);
  const high = make.helper('subscript', make.number(items.length), limit, limit);
  return typed(items.length > (type.limit ?? Infinity) ? { kind: 'slice', array, high } : array, plain, true);
}

export function construct(type: SqlType, given: source.Argument[], context: Context): Value | undefined {
  if (type.kind === 'collection') return constructCollection(type, given, context);
  return type.kind === 'record' ? constructRecord(type, given, context) : undefined;
}
