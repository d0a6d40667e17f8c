/** Putting values into columns: the part of `INSERT`, `UPDATE` and `MERGE` that both dialects share. */
import type { BoundTable } from '../../../analyze/scope.js';
import { UNKNOWN, type Column } from '../../../analyze/types.js';
import { unknownName, unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { excerptOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { fail, report, withTables, type Context } from '../context.js';
import { convertExpression, convertQuery, convertSource } from '../dispatch.js';
import { columnName } from '../names.js';
import { mapColumns } from '../queries/map-columns.js';
import { coerce } from '../types.js';

interface BoundTarget {
  source: pg.Table;
  table: BoundTable;
}

/** The table that a statement writes to, through the dialect's rules for sources. */
export function bindTarget(node: source.WriteTarget, context: Context): BoundTarget {
  const bound = convertSource(node, withTables(context, []));
  const [table] = bound.tables;
  if (bound.source.kind !== 'table' || !table)
    return fail(unsupportedConstruct, node, `writing to ${excerptOf(node.span)}`);
  return { source: bound.source, table };
}

export function targetColumn(
  table: BoundTable,
  { name, written }: source.Identifier,
  context: Context,
): Column {
  const column = table.columns.find((each) => each.name === name);
  if (!column && !table.open) report(context, unknownName, context, written);
  return column ?? { name, written, type: UNKNOWN };
}

/** One row of values for these columns. */
export function storeRow(row: source.Expression[], columns: Column[], context: Context): pg.Expression[] {
  return row.map((cell, index) =>
    coerce(convertExpression(cell, context), columns[index]?.type ?? UNKNOWN, 'store', context),
  );
}

/** The `VALUES` or the query of an insert into these columns. */
export function storeQuery(
  node: source.Query,
  columns: Column[],
  context: Context,
  isSubquery = false,
): pg.Query {
  if (node.body.kind === 'values' && node.with.length === 0) {
    return make.query({ kind: 'values', rows: node.body.rows.map((row) => storeRow(row, columns, context)) });
  }
  const result = convertQuery(node, context);
  // Only a plain INSERT ... SELECT gives a bare NULL the column's type; elsewhere PostgreSQL makes text of it.
  const typesNull = isSubquery || result.query.body.kind !== 'select' || result.query.body.distinct;
  return mapColumns(result, (value, index) =>
    coerce(
      value,
      columns[index]?.type ?? value.type,
      typesNull && value.type.kind === 'null' ? 'exact' : 'store',
      context,
    ),
  );
}

/** `column = value`, `column += value` and `(a, b) = (query)`; the dialect takes its other forms first. */
export function convertSetClause(node: source.SetClause, table: BoundTable, context: Context): pg.SetClause {
  const [alias, whole, ...path] = node.columns[0] ?? [];
  if (
    alias?.name === table.name &&
    table.columns.some(({ name, type }) => name === whole?.name && type.kind === 'record') &&
    path.length > 0
  ) {
    const { type } = convertExpression(
      { kind: 'name', span: node.span, parts: node.columns[0] ?? [] },
      context,
    );
    return {
      columns: [columnName(whole?.name ?? '')],
      fields: path.map(({ name }) => columnName(name)),
      value: coerce(convertExpression(node.value, context), type, 'store', context),
      comments: node.comments,
    };
  }
  const columns = node.columns
    .flatMap((parts) => parts.slice(-1))
    .map((name) => targetColumn(table, name, context));
  const [parts] = node.columns;
  if (!parts || node.mutator) return fail(unsupportedConstruct, node, excerptOf(node.span));
  const clause = { columns: columns.map(({ name }) => columnName(name)), comments: node.comments };
  if (columns.length > 1 && node.value.kind === 'subquery') {
    return { ...clause, value: make.subquery(storeQuery(node.value.query, columns, context, true)) };
  }
  const { span, operator, value: right } = node;
  const own = [identifier(table.name), ...parts.slice(-1)];
  const left: source.Expression = {
    kind: 'name',
    span,
    parts: (context.scope?.tables.length ?? 0) > 1 ? own : parts,
  };
  const value: source.Expression = operator ? { kind: 'binary', span, operator, left, right } : right;
  const stored = storeRow(value.kind === 'row' ? value.items : [value], columns, context);
  return { ...clause, value: make.rowOf(stored) };
}
