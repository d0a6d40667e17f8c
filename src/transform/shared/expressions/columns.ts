import { findColumn, findTable, hasOpenTable, type BoundTable } from '../../../analyze/scope.js';
import { UNKNOWN, type Column } from '../../../analyze/types.js';
import { unknownName } from '../../../diagnostics/catalogue/shared.js';
import { textOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { report, type Context } from '../context.js';
import type { Value } from '../dialect.js';
import { columnName, targetName } from '../names.js';

export function columnValue(table: BoundTable, column: Column, qualified: boolean): Value {
  // PostgreSQL makes text of a derived table's bare NULL, which then fits nothing else.
  if (column.type.kind === 'null') return { expression: make.NULL, type: column.type };
  return {
    expression: make.column(columnName(column.name), qualified ? table.alias : undefined),
    type: column.type,
    notNull: column.notNull && !table.nullable,
    column,
  };
}

/** The column that a name certainly means, if any. */
export function boundColumn(node: source.NameReference, context: Context): Value | undefined {
  if (!context.scope) return undefined;
  const parts = node.parts.map((part) => part.name);
  const found = findColumn(context.scope, parts);
  if (!found) return undefined;
  const { table, column, scope } = found;
  if (column) return columnValue(table, column, parts.length > 1 || scope.qualifyColumns === true);
  return { expression: make.column(columnName(parts.at(-1) ?? ''), table.alias), type: UNKNOWN };
}

/** A name that nothing is known to have: it can only be a column that the input does not show. */
export function assumedColumn(node: source.NameReference, context: Context): Value {
  const parts = node.parts.map((part) => part.name);
  const qualifier = parts.slice(0, -1);
  if (qualifier.length > 0 || !hasOpenTable(context.scope))
    report(context, unknownName, node, textOf(node.span));
  return {
    expression: make.column(columnName(parts.at(-1) ?? ''), aliasFor(qualifier, context)),
    type: UNKNOWN,
  };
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
