/** `OUTPUT` as `RETURNING`. */
import type { BoundTable } from '../../../analyze/scope.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { contains, rewrite } from '../../../syntax/walk.js';
import { withTables, type Context } from '../../shared/context.js';
import type { QueryResult } from '../../shared/dialect.js';
import { asDerivedTable, selectItem } from '../../shared/queries/map-columns.js';
import { convertSelectList } from '../../shared/queries/select.js';
import { keyColumns, rowKey, sameRow } from './row-key.js';

/** One write that can have `RETURNING`. */
export interface SingleWrite {
  write: pg.Insert | pg.Update | pg.Delete;
  /** With the written table, and any that it is joined to, in scope. */
  context: Context;
  table: BoundTable;
}

/** Whether these items read a column of the table of this name. */
export function readsTable(items: source.SelectItem[], name: string): boolean {
  return contains<source.Expression>(
    items,
    (each) =>
      (each.kind === 'name' ? each.parts.slice(0, -1) : each.kind === 'star' ? each.qualifier : [])[0]
        ?.name === name,
  );
}

/** A table that has no row for this write, so that each of its columns is NULL. */
export function absent(table: BoundTable, name = table.name): BoundTable {
  return {
    ...table,
    name,
    columns: table.columns.map((column) => ({ ...column, type: { kind: 'null' }, notNull: false })),
  };
}

/** The write as the common table `name`, and the query that reads it. */
export function returning(
  { write, table, context }: SingleWrite,
  items: source.SelectItem[],
  name: string,
): { table: pg.CommonTable; rows: QueryResult } {
  const readsOld = write.kind === 'update' && readsTable(items, 'deleted');
  const inserted = write.kind === 'delete' ? absent(table, 'inserted') : { ...table, name: 'inserted' };
  const deleted =
    write.kind === 'insert'
      ? absent(table, 'deleted')
      : { ...table, name: 'deleted', alias: readsOld ? 'deleted' : table.alias };
  const list = convertSelectList(items, withTables(context, [inserted, deleted], true));
  const columns = list.outputs.map(({ column }) => column);
  const {
    values,
    source: { columnAliases },
  } = asDerivedTable({ query: make.select([]), columns, open: list.open }, name);
  const shown = list.open
    ? [{ value: make.STAR }]
    : values.map(({ expression }, index) => selectItem(expression, columns[index]?.name ?? ''));
  return {
    table: {
      name,
      columns: columnAliases,
      query: { ...(readsOld ? withOldRow(write, table, context) : write), returning: list.items },
    },
    rows: {
      query: make.query({ kind: 'select', items: shown, from: [make.table(name)] }),
      columns,
      open: list.open,
      values: list.open ? undefined : values,
    },
  };
}

/** `RETURNING` shows an update's new row, so the old one is joined to it. */
function withOldRow(write: pg.Update, table: BoundTable, context: Context): pg.Update {
  const qualified = rewrite<pg.Expression | pg.Query, pg.Update>(write, (each) =>
    each.kind === 'query'
      ? each
      : each.kind === 'column' && !each.table
        ? { ...each, table: table.alias }
        : undefined,
  );
  const key = rowKey(table, context);
  const where = make.allOf([
    sameRow(keyColumns(key, table.alias), keyColumns(key, 'deleted')),
    qualified.where,
  ]);
  return { ...qualified, from: [...(write.from ?? []), make.table(write.table.name, 'deleted')], where };
}
