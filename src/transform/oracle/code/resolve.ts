/** Dotted names and types. */
import {
  UNKNOWN,
  type Column,
  type QualifiedName,
  type RecordType,
  type SqlType,
} from '../../../analyze/types.js';
import type * as source from '../../../syntax/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { contextAt, perProject, type Context } from '../../shared/context.js';
import { asObjectName, identifier } from '../../shared/names.js';
import { findRelation, shapeOf } from '../../shared/relations.js';
import { resolveType } from '../../shared/types.js';
import { cursorRow } from './cursors.js';
import { packageOf } from './packages.js';
import { standaloneRoutine } from './routines.js';
import { scopes, type Symbol } from './symbols.js';

/** The symbol that the first parts name, and the parts that are left: its fields, or a method. */
export function resolve(
  parts: source.Identifier[],
  context: Context,
): { symbol: Symbol; rest: source.Identifier[] } | undefined {
  const [first, second] = parts;
  if (!first) return undefined;
  const scope = scopes.get(context);
  // `package.subprogram.parameter`, from inside that subprogram.
  const own =
    second &&
    parts[2] &&
    scope?.qualified(first.name, second.name)?.kind === 'routines' &&
    scope.qualified(second.name, parts[2].name);
  if (own) return { symbol: own, rest: parts.slice(3) };
  const qualified = second && scope?.qualified(first.name, second.name);
  if (qualified) return { symbol: qualified, rest: parts.slice(2) };
  const local = scope?.find(first.name);
  const stored = local ?? storedSymbol({ name: first }, context);
  const symbol = stored ?? (second && storedSymbol({ schema: first, name: second }, context));
  const rest = parts.slice(stored ? 1 : 2);
  if (symbol?.kind !== 'namespace') return symbol && { symbol, rest };
  const member = symbol.scope.symbols.get(rest[0]?.name ?? '');
  return member && { symbol: member, rest: rest.slice(1) };
}

const storedTypes = perProject(() => new Map<oracle.CreateType, SqlType>());

function storedSymbol(
  name: Pick<source.ObjectName, 'schema' | 'name'>,
  context: Context,
): Symbol | undefined {
  const found = context.project.catalog.find(['package', 'packageBody', 'subprogram', 'type'], name, context);
  if (!found) return undefined;
  if (found.kind === 'subprogram')
    return { kind: 'routines', overloads: [standaloneRoutine(found.node, context)] };
  return found.kind === 'type'
    ? { kind: 'type', type: storedType(found.node, context) }
    : { kind: 'namespace', scope: packageOf(found.node, context).scope };
}

export function storedType(node: oracle.CreateType, { project }: Context): SqlType {
  const known = storedTypes(project);
  if (!known.has(node)) {
    known.set(node, UNKNOWN);
    known.set(
      node,
      definedType(node.definition, project.catalog.spelled(node.name), contextAt(project, node)),
    );
  }
  return known.get(node) ?? UNKNOWN;
}

export function definedType(
  definition: oracle.TypeDefinition,
  name: QualifiedName,
  context: Context,
): SqlType {
  const fieldsOf = (fields: oracle.VariableDeclaration[]): Column[] =>
    fields.map((field) => ({ ...field.name, type: resolveType(field.type, context) }));
  switch (definition.kind) {
    case 'recordType':
      return { kind: 'record', name, fields: fieldsOf(definition.fields) };
    case 'objectType': {
      const inherited = definition.under && resolve([definition.under.name], context)?.symbol;
      const before =
        inherited?.kind === 'type' && inherited.type.kind === 'record' ? inherited.type.fields : [];
      return { kind: 'record', name, object: true, fields: [...before, ...fieldsOf(definition.fields)] };
    }
    case 'tableType': {
      const key = definition.indexBy && resolveType(definition.indexBy, context);
      return {
        kind: 'collection',
        form: key ? 'associative array' : 'nested table',
        element: resolveType(definition.element, context),
        key,
        keyed: key !== undefined,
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
    case 'refCursorType':
      return { kind: 'cursor' };
    case 'subtype':
      return resolveType(definition.base, context);
    case 'incompleteType':
      return UNKNOWN;
  }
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

export function codeType(node: source.TypeName, context: Context): SqlType | undefined {
  if (node.kind === 'namedType') {
    const symbol = resolve([...node.qualifier, identifier(node.name)], context)?.symbol;
    return symbol?.kind === 'type' ? symbol.type : undefined;
  }
  const found = resolve(node.anchor, context);
  const own =
    found?.symbol.kind === 'variable' ? found.rest.reduce(fieldType, found.symbol.value.type) : undefined;
  if (own && node.attribute === 'type') return own;
  if (found?.symbol.kind === 'cursor') return cursorRow(found.symbol);
  const [table, column] =
    node.attribute === 'type' ? [node.anchor.slice(0, -1), node.anchor.at(-1)] : [node.anchor];
  const name = asObjectName(table, node);
  const row = name && rowOfTable(name, context);
  return column ? fieldType(row, column) : row;
}
