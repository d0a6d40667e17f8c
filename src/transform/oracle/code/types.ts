/** The types that PL/SQL and `CREATE TYPE` declare. */
import {
  UNKNOWN,
  type Column,
  type QualifiedName,
  type RecordType,
  type SqlType,
} from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { type Context } from '../../shared/context.js';
import { convertExpression } from '../../shared/dispatch.js';
import { constantNumber } from '../../shared/expressions/values.js';
import { typeName } from '../../shared/names.js';
import { findRelation, shapeOf } from '../../shared/relations.js';
import { fieldsOf } from '../../shared/schema/index.js';
import { coerce, resolveType } from '../../shared/types.js';
import { EMPTY } from './collections/forms.js';
import { reportCopiedDocument } from './json-copies.js';
import { rowAs } from './target-nodes.js';

export function columnsOf(fields: oracle.VariableDeclaration[], context: Context): Column[] {
  return fields.map((field) => ({ ...field.name, type: rangedType(field.type, field.range, context) }));
}

export function rangedType(
  node: source.TypeName,
  range: oracle.ValueRange | undefined,
  context: Context,
): SqlType {
  const type = resolveType(node, context);
  const [low, high] = (range ? [range.low, range.high] : []).map((end) =>
    constantNumber(convertExpression(end, context)),
  );
  return type.kind === 'integer' && low !== undefined && high !== undefined
    ? { ...type, range: [low, high] }
    : type;
}

/** By the fields of a record type that gives some of them a value: a record with those values. */
const defaults = new WeakMap<Column[], pg.Expression>();

/** What a variable of the type starts as, if that is not NULL. */
export function defaultValue(type: SqlType): pg.Expression | undefined {
  if (type.kind === 'record') return defaults.get(type.fields);
  return type.kind === 'collection' && type.form === 'associative array' ? EMPTY : undefined;
}

function recordType(nodes: oracle.VariableDeclaration[], name: QualifiedName, context: Context): RecordType {
  const type: RecordType = { kind: 'record', name, fields: columnsOf(nodes, context) };
  const values = type.fields.map((field, index) => {
    const given = nodes[index]?.value;
    if (given) return coerce(convertExpression(given, context), field.type, 'assign', context);
    return (field.type.kind === 'record' ? defaultValue(field.type) : undefined) ?? make.NULL;
  });
  if (values.some(({ kind }) => kind !== 'null')) defaults.set(type.fields, rowAs(type, values, context));
  return type;
}

export function definedType(
  definition: oracle.TypeDefinition,
  name: QualifiedName,
  context: Context,
): SqlType {
  switch (definition.kind) {
    case 'recordType':
      return recordType(definition.fields, name, context);
    case 'tableType': {
      const key = definition.indexBy && resolveType(definition.indexBy, context);
      return {
        kind: 'collection',
        form: key ? 'associative array' : 'nested table',
        element: resolveType(definition.element, context),
        key,
        keyed: key?.kind === 'string' || context.project.oracle.collections.mayHaveGaps(definition),
        name,
      };
    }
    case 'varrayType':
      return {
        kind: 'collection',
        form: 'varray',
        element: resolveType(definition.element, context),
        limit: definition.limit,
        name,
      };
    case 'refCursorType': {
      const row = definition.returns && resolveType(definition.returns, context);
      return { kind: 'cursor', row: row?.kind === 'record' ? row : undefined };
    }
    case 'subtype':
      return rangedType(definition.base, definition.range, context);
    case 'objectType':
    case 'incompleteType':
      return UNKNOWN;
  }
}

export function compositeFor(type: SqlType, context: Context): pg.CreateCompositeType[] {
  return type.kind === 'record' && type.name
    ? [{ kind: 'createCompositeType', name: typeName(type.name), fields: fieldsOf(type.fields, context) }]
    : [];
}

/** A parameter or a result takes no length or precision from the type that it is anchored to. */
export function unconstrained(type: SqlType): SqlType {
  if (type.kind !== 'string') return type.kind === 'integer' ? { ...type, digits: undefined } : type;
  const text: SqlType = { ...type, length: undefined, fixed: false };
  return type.fixed ? { ...text, ignoresPadding: true } : text;
}

/** Whether it is a `CHAR` parameter or result. */
export function isPaddedText(type: SqlType): boolean {
  return type.kind === 'string' && type.ignoresPadding === true;
}

export function rowOfTable(name: source.ObjectName, context: Context): RecordType | undefined {
  const relation = findRelation(name, context);
  return (
    relation && {
      kind: 'record',
      name: { schema: relation.schema, name: relation.name },
      fields: shapeOf(relation, context).columns,
    }
  );
}

export function fieldType(type: SqlType | undefined, { name }: source.Identifier): SqlType | undefined {
  return type?.kind === 'record' ? type.fields.find((field) => field.name === name)?.type : undefined;
}

export function variableType(node: oracle.VariableDeclaration, context: Context): SqlType {
  const type = rangedType(node.type, node.range, context);
  return type.kind === 'collection' && context.project.oracle.collections.mayHaveGaps(node)
    ? { ...type, keyed: true }
    : type;
}

export function initialValue(
  node: oracle.VariableDeclaration,
  type: SqlType,
  context: Context,
): pg.Expression | undefined {
  if (node.value && type.kind === 'json') reportCopiedDocument(node.name.name, node.value, context);
  return node.value
    ? coerce(convertExpression(node.value, context), type, 'assign', context)
    : defaultValue(type);
}
