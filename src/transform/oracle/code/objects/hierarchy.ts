/**
 * Object types and their subtypes. So that a subtype's value can stand wherever its supertype's does, a family of
 * types shares one composite type: it has the attributes of them all, and the name of the value's own type.
 */
import { ancestorsOf, type Kin } from '../../../../analyze/link/type-families.js';
import {
  BOOLEAN,
  TEXT,
  UNKNOWN,
  type Column,
  type RecordType,
  type SqlType,
} from '../../../../analyze/types.js';
import { subtypeSliced } from '../../../../diagnostics/catalogue/oracle-differences.js';
import { sharedComposite } from '../../../../diagnostics/catalogue/plsql.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import { identifier } from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { sameTree } from '../../../../syntax/walk.js';
import { contextAt, perProject, report, type Context, type Project } from '../../../shared/context.js';
import type { Value } from '../../../shared/dialect.js';
import { convertExpression } from '../../../shared/dispatch.js';
import { typed } from '../../../shared/expressions/values.js';
import { columnName } from '../../../shared/names.js';
import { omitted } from '../../../shared/statements.js';
import { resolveType, targetType } from '../../../shared/types.js';
import { isAbsent, rowAs } from '../target-nodes.js';
import { columnsOf, compositeFor, definedType } from '../types.js';

export const TAG = 'object_type';

/** From the type itself down. */
export function descendantsOf(kin: Kin): Kin[] {
  return [kin, ...kin.children.flatMap(descendantsOf)];
}

export function kinOfNode(node: oracle.CreateType, project: Project): Kin {
  return project.oracle.typeFamilies.get(node) ?? { node, children: [] };
}

export function nameOf({ node }: Kin): string {
  return node.name.name.name;
}

function attributesOf({ node: { definition } }: Kin): oracle.VariableDeclaration[] {
  return definition.kind === 'objectType' ? definition.fields : [];
}

function familyOf(kin: Kin): Kin[] {
  return descendantsOf(ancestorsOf(kin).at(-1) ?? kin);
}

/** Whether a value of the type holds an object of the family, at any depth. */
function holdsFamily(start: source.TypeName, family: Kin[], { catalog }: Project): boolean {
  const reached = new Set([start]);
  for (const type of reached) {
    const found =
      type.kind === 'namedType'
        ? catalog.find(['type'], { name: identifier(type.name) }, type)?.node
        : undefined;
    if (family.some(({ node }) => node === found)) return true;
    if (found && 'element' in found.definition) reached.add(found.definition.element);
    if (found && 'fields' in found.definition)
      for (const field of found.definition.fields) reached.add(field.type);
  }
  return false;
}

/** Those that the type itself declares. */
function ownFields(kin: Kin, context: Context): Column[] {
  const [attributes, { project }] = [attributesOf(kin), context];
  return columnsOf(attributes, context).map((field, index) => {
    const type = attributes[index]?.type;
    // A composite type has a field once, so two attributes of one name and different types share it as text.
    const hasNamesake = familyOf(kin)
      .flatMap(attributesOf)
      .some((each) => each.name.name === field.name && !sameTree(each.type, type));
    const isHeldAsText =
      type && sharesComposite(kin, project) && (hasNamesake || holdsFamily(type, familyOf(kin), project));
    return isHeldAsText ? { ...field, isHeldAsText } : field;
  });
}

/** An attribute of an object. */
export function attributeOf(
  object: pg.Expression,
  { name, type, isHeldAsText, isOfRuntime }: Column,
  context: Context,
): Value {
  const field = make.field(object, isOfRuntime ? name : columnName(name));
  return typed(
    isHeldAsText
      ? { ...make.cast(field, targetType(type, 'signature', context)), facts: { isHeldAsText } }
      : field,
    type,
  );
}

/** A composite type cannot have more fields than the rows of its table. */
export function sharesComposite(kin: Kin, project: Project): boolean {
  const family = familyOf(kin);
  if (family.length === 1) return false;
  const { objectHolders } = project.oracle;
  const attributes = family.flatMap(attributesOf);
  return (
    !family.some((each) => objectHolders.has(nameOf(each))) &&
    attributes.every(({ name }) => name.name !== TAG)
  );
}

const byFields = new WeakMap<Column[], Kin>();

export function kinOf(type: SqlType, context: Context): Kin | undefined {
  if (type.kind !== 'record' || !type.name) return undefined;
  const known = byFields.get(type.fields);
  if (known || !type.object) return known;
  const found = context.project.catalog.find(['type'], { name: identifier(type.name.name) }, context);
  return found && kinOfNode(found.node, context.project);
}

function objectType(node: oracle.CreateType, context: Context): RecordType {
  const { project } = context;
  const kin = kinOfNode(node, project);
  const above = kin.parent && storedType(kin.parent.node, context);
  const fields = [...(above?.kind === 'record' ? above.fields : []), ...ownFields(kin, context)];
  const holder = sharesComposite(kin, project) ? (ancestorsOf(kin).at(-1) ?? kin) : kin;
  byFields.set(fields, kin);
  return { kind: 'record', name: project.catalog.spelled(holder.node.name), object: true, fields };
}

/** The fields of the composite type that holds an object. */
export function heldFields(type: RecordType, context: Context): Column[] {
  const kin = kinOf(type, context);
  if (!kin || !sharesComposite(kin, context.project)) return type.fields;
  const all = familyOf(kin)
    .flatMap((each) => ownFields(each, contextAt(context.project, each.node)))
    .map((field) => (field.isHeldAsText ? { ...field, type: TEXT } : field));
  return [
    ...new Map(all.map((field) => [field.name, field])).values(),
    { name: TAG, written: TAG, type: TEXT },
  ];
}

export function defineObjectType(node: oracle.CreateType, context: Context): pg.PlStatement[] {
  const [type, kin] = [storedType(node, context), kinOfNode(node, context.project)];
  if (type.kind !== 'record' || !sharesComposite(kin, context.project)) return compositeFor(type, context);
  report(context, sharedComposite, node, node.name.name.written, type.name?.name ?? '');
  return kin.parent ? omitted(node) : compositeFor({ ...type, fields: heldFields(type, context) }, context);
}

/** How many levels above an object's type another is. */
export function distanceTo(from: RecordType, to: RecordType): number {
  const [own, other] = [byFields.get(from.fields), byFields.get(to.fields)];
  const distance = own && other ? ancestorsOf(own).indexOf(other) : sameTree(from.name, to.name) ? 0 : -1;
  return distance < 0 ? Infinity : distance;
}

/** For a family in which each type has a composite type of its own. */
export function asSupertype(value: Value, type: RecordType, context: Context): pg.Expression {
  const from = value.type.kind === 'record' ? value.type : type;
  if (distanceTo(from, type) === Infinity) return value.expression;
  report(context, subtypeSliced, value, from.name?.name ?? '', type.name?.name ?? '');
  const items = type.fields.map(({ name }) => make.field(value.expression, columnName(name)));
  return rowAs(type, items, context);
}

export function hasTag(object: pg.Expression, types: Kin[]): pg.Expression {
  const [only, ...others] = types.map((each) => make.string(nameOf(each)));
  return only && others.length === 0
    ? make.binary(make.field(object, TAG), '=', only)
    : { kind: 'in', operand: make.field(object, TAG), items: [only ?? make.NULL, ...others], negated: false };
}

/** `IS OF`. Nothing, if the value cannot tell. */
export function typeTest(node: source.CollectionTest, context: Context): Value | undefined {
  const value = convertExpression(node.operand, context);
  const own = kinOf(value.type, context);
  const types = (node.types ?? []).flatMap((each, index) => {
    const kin = kinOf(resolveType(each, context), context);
    return !kin ? [] : node.only?.[index] ? [kin] : descendantsOf(kin);
  });
  if (!own || (own.children.length > 0 && !sharesComposite(own, context.project))) return undefined;
  const test = sharesComposite(own, context.project)
    ? hasTag(value.expression, types)
    : make.choose(isAbsent(value.expression, true), types.includes(own) ? make.TRUE : make.FALSE);
  return typed(node.negated ? make.not(test) : test, BOOLEAN);
}

/** `TREAT`, which gives NULL for a value of another type, and `(SELF AS supertype)`. */
export function treated(node: source.Cast, context: Context): Value | undefined {
  const type = resolveType(node.type, context);
  const kin = kinOf(type, context);
  if (!kin || type.kind !== 'record') return undefined;
  const value = convertExpression(node.operand, context);
  if (value.type.kind !== 'record') return undefined;
  if (distanceTo(value.type, type) < Infinity)
    return typed(
      sameTree(value.type.name, type.name)
        ? value.expression
        : asSupertype(value, type, { ...context, silent: true }),
      type,
    );
  return sharesComposite(kin, context.project)
    ? typed(make.choose(hasTag(value.expression, descendantsOf(kin)), value.expression), type)
    : undefined;
}

export function newObject(
  type: RecordType,
  valueOf: (field: Column, index: number) => pg.Expression,
  context: Context,
): pg.Expression {
  const kin = kinOf(type, context);
  const items = heldFields(type, context).map(({ name }) => {
    const index = type.fields.findIndex((field) => field.name === name);
    const field = type.fields[index];
    if (field?.isHeldAsText) return make.cast(valueOf(field, index), 'text');
    return field ? valueOf(field, index) : kin && name === TAG ? make.string(nameOf(kin)) : make.NULL;
  });
  return rowAs(type, items, context);
}

const storedTypes = perProject(() => new Map<oracle.CreateType, SqlType>());

export function storedType(node: oracle.CreateType, { project }: Context): SqlType {
  const known = storedTypes(project);
  if (!known.has(node)) {
    known.set(node, UNKNOWN);
    const { definition } = node;
    const context = contextAt(project, node);
    known.set(
      node,
      definition.kind === 'objectType'
        ? objectType(node, context)
        : definedType(definition, project.catalog.spelled(node.name), context),
    );
  }
  return known.get(node) ?? UNKNOWN;
}
