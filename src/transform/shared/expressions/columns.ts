import { findColumn, findTable, hasOpenTable, type BoundTable } from '../../../analyze/scope.js';
import { UNKNOWN, type Column, type SqlType } from '../../../analyze/types.js';
import { unknownName } from '../../../diagnostics/catalogue/shared.js';
import { textOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { report, type Context } from '../context.js';
import type { Value } from '../dialect.js';
import { convertExpression } from '../dispatch.js';
import { MARKER_PREFIX } from '../dynamic/markers.js';
import { columnName, targetName } from '../names.js';
import { shapeOf } from '../relations.js';
import { coerce } from '../types.js';

export function columnValue(table: BoundTable, column: Column, qualified: boolean): Value {
  // PostgreSQL makes text of a derived table's bare NULL, which then fits nothing else.
  if (column.type.kind === 'null') return { expression: make.NULL, type: column.type };
  return {
    expression: make.column(
      column.isOfRuntime ? column.name : columnName(column.name),
      qualified ? table.alias : undefined,
    ),
    type: column.type,
    notNull: column.notNull && !table.nullable,
    column,
  };
}

/** A column as a query sees it: one that may have gone stale since its row was written is computed anew. */
export function readColumn(table: BoundTable, column: Column, qualified: boolean, context: Context): Value {
  if (!column.computed || !table.relation) return columnValue(table, column, qualified);
  const inner = {
    ...context,
    silent: true,
    override: undefined,
    scope: { tables: [{ ...table, relation: undefined }], qualifyColumns: true },
  };
  const value = coerce(convertExpression(column.computed, inner), column.type, 'operand', context);
  const isPresent = make.isNull(make.column('ctid', table.alias), true);
  return { expression: table.nullable ? make.choose(isPresent, value) : value, type: column.type };
}

/** The column that a name certainly means, if any. */
export function boundColumn(node: source.NameReference, context: Context): Value | undefined {
  if (!context.scope) return undefined;
  const parts = node.parts.map((part) => part.name);
  const found = findColumn(context.scope, parts);
  if (!found) return undefined;
  const { table, column, scope } = found;
  if (column) return readColumn(table, column, parts.length > 1 || scope.qualifyColumns === true, context);
  return {
    expression: make.column(columnName(parts.at(-1) ?? ''), table.alias),
    type: typeInAnyTable(parts.at(-1) ?? '', context) ?? UNKNOWN,
  };
}

/** A name that nothing is known to have: it can only be a column that the input does not show. */
export function assumedColumn(node: source.NameReference, context: Context): Value {
  const parts = node.parts.map((part) => part.name);
  const qualifier = parts.slice(0, -1);
  if (qualifier.length > 0 || !hasOpenTable(context.scope))
    report(context, unknownName, node, textOf(node.span));
  return {
    expression: make.column(columnName(parts.at(-1) ?? ''), aliasFor(qualifier, context)),
    type: typeInAnyTable(parts.at(-1) ?? '', context) ?? UNKNOWN,
  };
}

/** Where dynamic SQL takes its table's name from a variable, a column has the type that all tables give its name. */
export function typeInAnyTable(name: string, context: Context): SqlType | undefined {
  const isUnnamed = ({ open, tableName = '' }: BoundTable): boolean =>
    open === true && tableName.includes(MARKER_PREFIX);
  if (!context.scope?.tables.some(isUnnamed)) return undefined;
  const types = context.project.catalog
    .all(['table'])
    .filter(({ columns }) => columns.some((column) => column.name.name === name))
    .flatMap(
      (relation) => shapeOf(relation, context).columns.find((column) => column.name === name)?.type ?? [],
    );
  const [first] = types;
  return first && first.kind !== 'string' && types.every(({ kind }) => kind === first.kind)
    ? first
    : undefined;
}

export function convertStar(node: source.Star, context: Context): pg.Expression {
  return {
    kind: 'star',
    table: aliasFor(
      node.qualifier.map((part) => part.name),
      context,
    ),
  };
}

function aliasFor(qualifier: string[], context: Context): string | undefined {
  const last = qualifier.at(-1);
  return last && (findTable(context.scope, qualifier)?.table.alias ?? targetName(last));
}
