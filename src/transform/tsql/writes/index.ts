import type { BoundTable } from '../../../analyze/scope.js';
import { noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { contains, rewrite } from '../../../syntax/walk.js';
import { fail, type Context } from '../../shared/context.js';
import type { QueryResult } from '../../shared/dialect.js';
import { convertCondition } from '../../shared/expressions/expression.js';
import { convertCommonTables, withCommonTables } from '../../shared/queries/common-tables.js';
import { convertFrom, withTables } from '../../shared/queries/from.js';
import { rowCount } from '../../shared/queries/limit.js';
import { asDerivedTable, coerceColumns } from '../../shared/queries/map-columns.js';
import { convertSelectList } from '../../shared/queries/select.js';
import {
  convertMerge,
  filteredWrite,
  insertColumns,
  type ConvertedWrite,
} from '../../shared/writes/statements.js';
import { bindTarget, convertSetClause, storeQuery } from '../../shared/writes/store.js';

export interface TsqlWrite {
  write: pg.Write;
  table: BoundTable;
  /** The rows of an `OUTPUT` that has no `INTO`; this query makes the write too. */
  output?: QueryResult;
}

/** `rows` stands for the source of an `INSERT ... EXEC`. */
export function convertWrite(
  node: source.Insert | source.Update | source.Delete | source.Merge,
  outer: Context,
  rows?: QueryResult,
): TsqlWrite {
  const { tables, context } = convertCommonTables(node.with, outer);
  const converted =
    node.kind === 'insert'
      ? insert(node, context, rows)
      : node.kind === 'merge'
        ? merge(node, context)
        : filtered(node, context);
  const [clause, second] = node.output;
  if (!clause) return { table: converted.table, write: withCommonTables(tables, converted.write) };
  if (second || converted.write.kind === 'merge')
    return fail(
      noCounterpart,
      clause,
      'this OUTPUT clause',
      'Split the statement into writes with RETURNING.',
    );
  const { write, result } = withOutput(converted.write, clause, converted);
  const written: pg.CommonTable[] = [
    ...tables,
    { name: 'written', query: write, columns: asDerivedTable(result, 'written').source.columnAliases },
  ];
  if (!clause.into)
    return {
      table: converted.table,
      write,
      output: { ...result, query: withCommonTables(written, result.query) },
    };
  const target = bindTarget(clause.into.table, context);
  const { columns, names } = insertColumns(clause.into.columns, target.table, context);
  const stored = coerceColumns(
    result,
    columns.map(({ type }) => type),
    'store',
    context,
  );
  return {
    table: converted.table,
    write: { kind: 'insert', with: written, table: target.source, columns: names, source: stored },
  };
}

function insert(node: source.Insert, context: Context, rows: QueryResult | undefined): ConvertedWrite {
  const { source: target, table } = bindTarget(node.target, context);
  const { columns, names } = insertColumns(node.columns, table, context);
  let query =
    node.source.kind === 'query'
      ? storeQuery(node.source, columns, context)
      : rows &&
        coerceColumns(
          rows,
          columns.map(({ type }) => type),
          'store',
          context,
        );
  if (query && node.top)
    query = {
      ...make.select([make.STAR], { from: [make.derivedTable(query, 'offered')] }),
      limit: rowCount(node.top, query, context),
    };
  return {
    write: { kind: 'insert', table: target, columns: query && names, source: query },
    table,
    context: withTables(context, [table]),
  };
}

const ROW_ID = 'ctid';

/** The target may be named again in `FROM`, where PostgreSQL would take it for a second table. */
function filtered(node: source.Update | source.Delete, outer: Context): ConvertedWrite {
  if (node.currentOf)
    fail(
      noCounterpart,
      node,
      'WHERE CURRENT OF',
      "Find the row by its key, fetched with the cursor's other columns.",
    );
  const name = node.target.kind === 'table' ? node.target.name.name.name : '';
  const members = node.from.flatMap(membersOf);
  const own =
    members.find((member) => member.alias?.name === name) ??
    members.find((member) => member.kind === 'table' && member.name.name.name === name && !member.alias) ??
    members.find((member) => member.kind === 'table' && member.name.name.name === name);
  const target = bindTarget(own?.kind === 'table' ? own : node.target, outer);
  if (
    node.target.kind === 'table' &&
    !target.table.relation &&
    outer.scope?.commonTables?.has(target.table.name)
  )
    fail(
      noCounterpart,
      node,
      'writing through a common table',
      'Write to the table itself, joined to the common table by its key.',
    );
  const conditions: source.Expression[] = [];
  const others = node.from
    .flatMap((member) => flattened(member, conditions))
    .filter((member) => member !== own);
  const isBuried =
    own !== undefined &&
    others.some(
      (member) =>
        contains(member, (each) => each === own) ||
        (member.kind === 'tableFunction' && member.value.kind === 'call'),
    );
  const bound = convertFrom(isBuried ? node.from : others, outer);
  const joined = bound.context.scope?.tables ?? [];
  const twin = isBuried ? joined.find((table) => table.name === target.table.name) : undefined;
  const alias = twin ? 'target' : target.table.alias;
  const context = withTables(outer, twin ? joined : [target.table, ...joined], joined.length > 0);
  const tests = [...(twin ? [] : conditions), ...(node.where ? [node.where] : [])].map((each) =>
    convertCondition(each, context),
  );
  let where = make.allOf([
    twin && make.binary(make.column(ROW_ID, alias), '=', make.column(ROW_ID, twin.alias)),
    ...tests,
  ]);
  const table = twin ? { ...target.source, alias } : target.source;
  if (node.top) {
    const chosen = make.select([make.column(ROW_ID, alias)], { from: [table, ...bound.from], where });
    where = make.allOf([
      joined.length > 0 ? where : undefined,
      {
        kind: 'in',
        operand: make.column(ROW_ID, alias),
        items: { ...chosen, limit: rowCount(node.top, chosen, outer) },
        negated: false,
      },
    ]);
  }
  return {
    write: filteredWrite(node, table, target.table, context, { from: bound.from, where }),
    table: { ...target.table, alias },
    context,
  };
}

function membersOf(node: source.TableSource): Exclude<source.TableSource, source.Join>[] {
  return node.kind === 'join' ? [...membersOf(node.left), ...membersOf(node.right)] : [node];
}

/** Inner joins as a list, with their conditions set apart. */
function flattened(node: source.TableSource, conditions: source.Expression[]): source.TableSource[] {
  if (node.kind !== 'join' || (node.type !== 'inner' && node.type !== 'cross')) return [node];
  const members = [...flattened(node.left, conditions), ...flattened(node.right, conditions)];
  if (node.on) conditions.push(node.on);
  return members;
}

/** PostgreSQL 15 has no `NOT MATCHED BY SOURCE`: those rows are written by a statement of their own, on the same snapshot. */
function merge(node: source.Merge, outer: Context): ConvertedWrite {
  if (node.top) fail(noCounterpart, node, 'MERGE TOP', 'Limit the source query.');
  const converted = convertMerge(node, outer);
  const { write, table } = converted;
  const context = withTables(outer, [table]);
  const unmatched = make.not({
    kind: 'exists',
    query: make.select([make.number(1)], { from: [write.source], where: write.on }),
  });
  const earlier: pg.Expression[] = [];
  const writes = node.clauses
    .filter(({ when }) => when === 'not matched by source')
    .map(({ condition, action }): pg.Update | pg.Delete => {
      const test = condition && convertCondition(condition, context);
      const where = make.allOf([unmatched, ...earlier, test]);
      if (test) earlier.push(make.isNotTrue(test));
      if (action.kind !== 'mergeUpdate') return { kind: 'delete', table: write.table, where };
      return {
        kind: 'update',
        table: write.table,
        set: action.set.map((clause) => convertSetClause(clause, table, context)),
        where,
      };
    });
  const main = (write.clauses.length > 0 ? undefined : writes.pop()) ?? write;
  return {
    ...converted,
    write: withCommonTables(
      writes.map((query, index) => ({ name: `not_in_source_${index + 1}`, query })),
      main,
    ),
  };
}

/** `RETURNING` shows an update's new row; the old one is joined to it by its place in the table. */
function withOutput(
  write: pg.Insert | pg.Update | pg.Delete,
  clause: source.Output,
  { table, context }: ConvertedWrite,
): { write: typeof write; result: QueryResult } {
  const readsOld =
    write.kind === 'update' &&
    contains<source.Expression>(
      clause.items,
      (each) =>
        (each.kind === 'name' ? each.parts : each.kind === 'star' ? each.qualifier : [])[0]?.name ===
        'deleted',
    );
  const rows = ['inserted', 'deleted'].map((name) => ({
    ...table,
    name,
    alias: readsOld && name === 'deleted' ? name : table.alias,
  }));
  const list = convertSelectList(clause.items, withTables(context, rows, true));
  const result = {
    query: make.select([make.STAR], { from: [make.table('written')] }),
    columns: list.outputs.map(({ column }) => column),
    open: list.open,
  };
  if (!readsOld) return { write: { ...write, returning: list.items }, result };
  const old = make.derivedTable(
    make.query({
      kind: 'select',
      items: [{ value: make.column(ROW_ID), alias: 'row_id' }, { value: make.STAR }],
      from: [make.table(write.table.name)],
    }),
    'deleted',
  );
  const qualified = rewrite<pg.Expression | pg.Query, pg.Update>(write, (each) =>
    each.kind === 'query'
      ? each
      : each.kind === 'column' && !each.table
        ? { ...each, table: table.alias }
        : undefined,
  );
  const where = make.allOf([
    make.binary(make.column(ROW_ID, table.alias), '=', make.column('row_id', 'deleted')),
    qualified.where,
  ]);
  return {
    write: { ...qualified, from: [...(write.from ?? []), old], where, returning: list.items },
    result,
  };
}
