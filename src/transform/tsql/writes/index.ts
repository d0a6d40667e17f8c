/** `INSERT`, `UPDATE`, `DELETE` and `MERGE`, with their `OUTPUT` clauses. */
import type { BoundTable } from '../../../analyze/scope.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { identifier } from '../../../syntax/names.js';
import { firstSelect, sourceNumber } from '../../../syntax/parts.js';
import { rewrite } from '../../../syntax/walk.js';
import type { Context } from '../../shared/context.js';
import type { QueryResult } from '../../shared/dialect.js';
import { convertCommonTables, withCommonTables } from '../../shared/queries/common-tables.js';
import { asDerivedTable, coerceColumns, selectItem } from '../../shared/queries/map-columns.js';
import { insertColumns } from '../../shared/writes/statements.js';
import { bindTarget } from '../../shared/writes/store.js';
import { countOfRows } from '../nodes.js';
import { reportOptions } from '../queries/options.js';
import { convertInsert } from './insert.js';
import { asUpdate } from './merge-source.js';
import { BY_SOURCE_VERSION, mergeChanges } from './merge.js';
import { returning } from './output.js';
import { writeToBaseTable } from './updatable-queries.js';
import { convertFiltered } from './update-delete.js';

export type Write = source.Insert | source.Update | source.Delete | source.Merge;

interface TsqlWrite {
  write: pg.Write;
  table: BoundTable;
  /** The rows of an `OUTPUT` that has no `INTO`; this query makes the write too. */
  output?: QueryResult;
  /** Makes the write too, and gives the number of its rows, where PostgreSQL's own count would miss some. */
  counting?: pg.Query;
}

interface WriteOptions {
  /** Stands for the source of an `INSERT ... EXEC`. */
  rows?: QueryResult;
  /** The variable of the cursor in `WHERE CURRENT OF`. */
  cursor?: string;
  /** `@@ROWCOUNT` is read next. */
  counted?: boolean;
}

export function convertWrite(node: Write, outer: Context, options: WriteOptions = {}): TsqlWrite {
  reportOptions(node, outer);
  const items = node.output.flatMap((clause) => clause.items);
  const isCountedApart =
    options.counted &&
    items.length === 0 &&
    outer.project.options.target < BY_SOURCE_VERSION &&
    node.kind === 'merge' &&
    node.clauses.some(({ when }) => when === 'not matched by source');
  const one: source.SelectItem = {
    kind: 'selectItem',
    span: node.span,
    value: sourceNumber('1', node),
  };
  const { tables, table, write, rows, context } = changesOf(
    node,
    isCountedApart ? [one] : items,
    outer,
    options,
  );
  if (!rows) return { table, write: withCommonTables(tables, write) };

  const derived = asDerivedTable(rows, 'changed');
  const isOneTable = rows.values !== undefined;
  const [values, from] =
    isOneTable && rows.query.body.kind === 'select'
      ? [rows.values ?? [], rows.query.body.from]
      : [derived.values, [derived.source]];
  if (isCountedApart)
    return {
      table,
      write,
      counting: withCommonTables(tables, countOfRows(from)),
    };
  const shown = (start: number, end?: number): QueryResult => {
    const [columns, own] = [rows.columns.slice(start, end), values.slice(start, end)];
    const list = rows.open
      ? [{ value: make.STAR }]
      : own.map(({ expression }, index) => selectItem(expression, columns[index]?.name ?? ''));
    return {
      query: make.query({ kind: 'select', items: list, from }),
      columns,
      values: rows.open ? undefined : own,
      open: rows.open,
    };
  };
  const into = node.output[0]?.into;
  if (!into) return { table, write, output: withTablesAhead(tables, shown(0)) };

  const target = bindTarget(into.table, context);
  const { columns, names } = insertColumns(into.columns, target.table, context);
  const width = node.output.length > 1 ? columns.length : undefined;
  const source = coerceColumns(
    shown(0, width),
    columns.map(({ type }) => type),
    'store',
    context,
  );
  const stored: pg.Insert = { kind: 'insert', table: target.source, columns: names, source };
  if (!width) return { table, write: withCommonTables(tables, stored) };
  return {
    table,
    write,
    output: withTablesAhead([...tables, { name: 'stored', query: stored }], shown(width)),
  };
}

function withTablesAhead(tables: pg.CommonTable[], result: QueryResult): QueryResult {
  return { ...result, query: withCommonTables(tables, result.query) };
}

/** With no `items`, the write follows its `tables`. With some, it is among them, and `rows` reads what it returns. */
export interface Changes {
  tables: pg.CommonTable[];
  write: pg.Write;
  table: BoundTable;
  rows?: QueryResult;
  /** With the common tables in scope. */
  context: Context;
}

function changesOf(node: Write, items: source.SelectItem[], outer: Context, options: WriteOptions): Changes {
  if (node.kind === 'merge') {
    const update = asUpdate(node);
    return update ? changesOf(update, items, outer, options) : mergeChanges(node, items, outer);
  }
  const composed = node.kind === 'insert' ? composedInsert(node, outer) : undefined;
  const {
    node: plain,
    context: seeing,
    through,
  } = writeToBaseTable(composed?.node ?? node, composed?.context ?? outer);
  const { tables: own, context } = convertCommonTables(plain.with, seeing);
  const tables = [...(composed?.tables ?? []), ...own];
  const single =
    plain.kind === 'insert'
      ? convertInsert(plain, context, through, options.rows)
      : convertFiltered(plain, context, through, options.cursor);
  if (items.length === 0) return { ...single, tables, context };
  const returned = returning(single, items, 'written');
  return { ...single, tables: [...tables, returned.table], rows: returned.rows, context };
}

/** `INSERT ... SELECT ... FROM (write OUTPUT ...)`: PostgreSQL allows the inner write only in the statement's `WITH`. */
function composedInsert(
  node: source.Insert,
  outer: Context,
): { node: source.Insert; tables: pg.CommonTable[]; context: Context } | undefined {
  const [inner] = (node.source.kind === 'query' ? firstSelect(node.source)?.from : undefined) ?? [];
  if (inner?.kind !== 'derivedTable' || !inner.write) return undefined;
  const { tables, rows } = changesOf(
    { ...inner.write, with: node.with },
    inner.write.output.at(-1)?.items ?? [],
    outer,
    {},
  );
  if (!rows || inner.write.output.some(({ into }) => into)) return undefined;
  const { span, alias, columnAliases } = inner;
  const reference: source.TableReference = {
    kind: 'table',
    span,
    name: { span, name: identifier('changed') },
    alias,
    columnAliases,
    hints: [],
  };
  return {
    node: rewrite<source.TableSource, source.Insert>({ ...node, with: [] }, (each) =>
      each === inner ? reference : undefined,
    ),
    tables: [...tables, { name: 'changed', query: rows.query }],
    context: {
      ...outer,
      scope: { parent: outer.scope, tables: [], commonTables: new Map([['changed', rows]]) },
    },
  };
}
