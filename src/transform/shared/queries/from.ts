import {
  findCommonTable,
  freshAlias,
  namesakes,
  renamedColumns,
  type BoundTable,
  type Shape,
} from '../../../analyze/scope.js';
import { fullJoinRefused } from '../../../diagnostics/catalogue/shared-differences.js';
import { unknownTable, unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { excerptOf, textOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { conjuncts } from '../../../syntax/parts.js';
import { fail, report, reportFirst, withTables, type Context } from '../context.js';
import type { BoundSource } from '../dialect.js';
import { convertCondition, convertQuery, convertSource } from '../dispatch.js';
import { columnName, relationName, resolveName, targetName } from '../names.js';
import { findRelation, shapeOf, UNKNOWN_SHAPE } from '../relations.js';
import { convertReshaping } from './pivot.js';

export interface BoundFrom {
  from: pg.TableSource[];
  /** With the tables in scope. */
  context: Context;
}

export function convertFrom(nodes: source.TableSource[], context: Context): BoundFrom {
  const tables: BoundTable[] = [];
  const from = nodes.map((node) => {
    const bound = convertSource(node, withTables(context, [...tables]));
    tables.push(...bound.tables);
    return bound.source;
  });
  return { from, context: withTables(context, tables) };
}

export function dispatchSource(node: source.TableSource, context: Context): BoundSource {
  for (const rule of context.project.dialect.sourceRules) {
    const bound = rule(node, context);
    if (bound) return bound;
  }
  switch (node.kind) {
    case 'table':
      return convertTableReference(node, context);
    case 'derivedTable':
      return convertDerivedTable(node, context);
    case 'join':
      return convertJoin(node, context);
    case 'pivot':
    case 'unpivot':
      return convertReshaping(node, context);
    case 'tableFunction':
      return fail(unsupportedConstruct, node, excerptOf(node.span));
  }
}

/** A table, view or common table. Its hints are left to the dialect. */
export function convertTableReference(
  node: source.TableReference,
  context: Context,
): BoundSource & { source: pg.Table } {
  const { name } = node.name.name;
  const common = node.name.schema ? undefined : findCommonTable(context.scope, name);
  if (common) return bindTable(node, { name: targetName(name) }, common, context);
  const resolved = resolveName(node.name, ['table', 'view'], context);
  const relation = findRelation(node.name, context);
  if (!relation) {
    const key = `${node.span.file.path} ${resolved.schema ?? ''}.${name}`;
    reportFirst(context, key, unknownTable, node.name, textOf(node.name.span));
  }
  const shape = relation ? shapeOf(relation, context) : UNKNOWN_SHAPE;
  return bindTable(node, relationName(resolved), { ...shape, relation, schema: resolved.schema }, context);
}

/** A reference to the PostgreSQL table `target`, under the source's alias. */
export function bindTable(
  node: source.TableReference,
  target: pg.ObjectName,
  known: Shape & Pick<BoundTable, 'relation' | 'schema'>,
  context: Context,
): BoundSource & { source: pg.Table } {
  const name = (node.alias ?? node.name.name).name;
  const wanted = node.alias ? targetName(name) : target.name;
  // An alias hides an outer table in the source too.
  const reach = node.alias ? context.scope && { tables: context.scope.tables } : context.scope;
  const alias = freshAlias({ tables: namesakes(reach, name, known.schema) }, wanted);
  const columnAliases = node.columnAliases?.map((column) => columnName(column.name));
  return {
    source: { kind: 'table', name: target, alias: alias === target.name ? undefined : alias, columnAliases },
    tables: [
      { ...known, ...renamedColumns(known, node.columnAliases), name, alias, tableName: node.name.name.name },
    ],
  };
}

function convertDerivedTable(node: source.DerivedTable, context: Context): BoundSource {
  const result = convertQuery(
    node.query,
    node.lateral ? context : { ...context, scope: context.scope?.parent },
  );
  const alias = node.alias
    ? freshAlias({ tables: context.scope?.tables ?? [] }, targetName(node.alias.name))
    : freshAlias(context.scope, 'derived');
  const columnAliases = node.columnAliases?.map((column) => columnName(column.name));
  return {
    source: { ...make.derivedTable(result.query, alias, columnAliases), lateral: node.lateral },
    tables: [{ ...renamedColumns(result, node.columnAliases), name: node.alias?.name ?? alias, alias }],
  };
}

function isEquality(test: source.Expression): boolean {
  return test.kind === 'comparison' && test.operator === '=';
}

function convertJoin(node: source.Join, context: Context): BoundSource {
  const seeing = (tables: BoundTable[]): Context => ({
    ...context,
    scope: { ...context.scope, tables: [...tables, ...(context.scope?.tables ?? [])] },
  });
  const applied = node.type === 'cross apply' || node.type === 'outer apply';
  const left = convertSource(node.left, context);
  const right = convertSource(
    applied && node.right.kind === 'derivedTable' ? { ...node.right, lateral: true } : node.right,
    seeing(left.tables),
  );
  const type = node.type === 'cross apply' ? 'cross' : node.type === 'outer apply' ? 'left' : node.type;
  const on = node.on && convertCondition(node.on, seeing([...left.tables, ...right.tables]));
  if (type === 'full' && node.on && !conjuncts(node.on).some(isEquality))
    report(context, fullJoinRefused, node.on);
  const merged = mergedColumns(node, left.tables, right.tables);
  const optional = (tables: BoundTable[], side: 'left' | 'right'): BoundTable[] =>
    type === side || type === 'full' ? tables.map((table) => ({ ...table, nullable: true })) : tables;
  return {
    source: {
      kind: 'join',
      type,
      left: left.source,
      right:
        applied && right.source.kind === 'tableFunction' && !right.source.lateral
          ? { ...right.source, lateral: true }
          : right.source,
      on: node.type === 'outer apply' ? make.TRUE : on,
      using: node.using?.map(({ name }) => columnName(name)),
      natural: node.natural,
    },
    tables: [
      ...optional(left.tables, 'right'),
      ...optional(right.tables, 'left').map((table) => (merged ? { ...table, merged } : table)),
    ],
  };
}

function mergedColumns(node: source.Join, left: BoundTable[], right: BoundTable[]): Set<string> | undefined {
  if (!node.natural) return node.using && new Set(node.using.map(({ name }) => name));
  const namesOf = (tables: BoundTable[]): string[] =>
    tables.flatMap((table) => table.columns.map(({ name }) => name));
  return new Set(namesOf(left).filter((name) => namesOf(right).includes(name)));
}

/** A function in `FROM`, under the source's alias. `renames` lists its columns in the output, which a function of scalars needs. */
export function bindFunction(
  node: source.TableSource,
  call: pg.Expression,
  shape: Shape,
  wanted: string,
  context: Context,
  renames = false,
): BoundSource {
  const given = node.kind === 'join' ? undefined : node;
  const alias = given?.alias ? targetName(given.alias.name) : freshAlias(context.scope, wanted);
  const shown = renamedColumns(shape, given?.columnAliases);
  const columns =
    renames || given?.columnAliases
      ? shown.columns.map(({ name }) => ({ name: columnName(name) }))
      : undefined;
  const isOwnName = call.kind === 'call' && call.name.name === alias && !columns;
  return {
    source: { kind: 'tableFunction', call, alias: isOwnName ? undefined : alias, columns },
    tables: [{ ...shown, name: given?.alias?.name ?? wanted, alias }],
  };
}
