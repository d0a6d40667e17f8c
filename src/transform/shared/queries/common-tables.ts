import { renamedColumns, type Shape } from '../../../analyze/scope.js';
import { BIGINT, TEXT, UNKNOWN, type Column } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { asQuery } from '../../../syntax/parts.js';
import { contains, sameTree } from '../../../syntax/walk.js';
import { fail, type Context } from '../context.js';
import type { QueryResult } from '../dialect.js';
import { convertExpression, convertQuery } from '../dispatch.js';
import { columnName, targetName } from '../names.js';
import { targetType } from '../types.js';
import { mapColumns, valuesOf } from './map-columns.js';
import { branchesOf, commonColumns, fitBranch } from './set-operation.js';

/** The `WITH` clause, and the context in which its tables are known. */
export function convertCommonTables(
  nodes: source.CommonTable[],
  outer: Context,
): { tables: pg.CommonTable[]; context: Context } {
  if (nodes.length === 0) return { tables: [], context: outer };
  const shapes = new Map<string, Shape>();
  const context = { ...outer, scope: { parent: outer.scope, tables: [], commonTables: shapes } };
  const tables = nodes.map((node): pg.CommonTable => {
    const recursive = isRecursive(node);
    const declare = (shape: Shape): void =>
      void shapes.set(node.name.name, renamedColumns(shape, node.columns));
    const result = recursive ? convertRecursive(node, declare, context) : convertQuery(node.query, context);
    declare(result);
    const table = {
      name: targetName(node.name.name),
      columns: node.columns?.map(({ name }) => columnName(name)),
      recursive,
      query: result.query,
      comments: node.comments,
    };
    const { clauses, added } = convertTraversal(node, context);
    const shape = renamedColumns(result, node.columns);
    shapes.set(node.name.name, { ...shape, columns: [...shape.columns, ...added] });
    return added.length > 0 ? withoutPaths({ ...table, ...clauses }, shape) : table;
  });
  return { tables, context };
}

export function withCommonTables<Statement extends { with?: pg.CommonTable[] }>(
  tables: pg.CommonTable[],
  statement: Statement,
): Statement {
  return tables.length === 0 ? statement : { ...statement, with: [...tables, ...(statement.with ?? [])] };
}

export function isRecursive({ query, name }: source.CommonTable): boolean {
  return query.body.kind === 'setOperation' && refersTo(query, name);
}

function refersTo(root: unknown, { name }: source.Identifier): boolean {
  return contains<source.TableSource>(
    root,
    (node) => node.kind === 'table' && !node.name.schema && node.name.name.name === name,
  );
}

/** A set operation without the branches that refer to the table. */
function anchorOf(body: source.QueryBody, table: source.Identifier): source.QueryBody | undefined {
  if (!refersTo(body, table)) return body;
  if (body.kind !== 'setOperation') return undefined;
  const [left, right] = [anchorOf(body.left, table), anchorOf(body.right, table)];
  return left && right ? { ...body, left, right } : (left ?? right);
}

/** A sum has no scale or precision in PostgreSQL, so the anchor must not keep those of a column or a variable. */
function withoutSizes(anchor: QueryResult, columns: Column[], context: Context): pg.QueryBody {
  const unsized = mapColumns(anchor, (value, index) => {
    const type = columns[index]?.type ?? UNKNOWN;
    const plain = targetType(type, 'signature', context);
    const isSized =
      type.kind === value.type.kind &&
      type.kind !== 'string' &&
      !sameTree(targetType(value.type, 'column', context), plain);
    return isSized && value.expression.kind !== 'null'
      ? make.cast(value.expression, plain)
      : value.expression;
  });
  const values =
    unsized.body.kind === 'select' && unsized !== anchor.query
      ? valuesOf(anchor).map((value, index) => ({
          ...value,
          expression: (unsized.body as pg.Select).items[index]?.value ?? value.expression,
        }))
      : anchor.values;
  return fitBranch({ ...anchor, query: unsized, values }, columns, 'exact', context);
}

/** PostgreSQL wants the same types from both parts, and one reference to the table in one recursive part. */
function convertRecursive(
  node: source.CommonTable,
  declare: (shape: Shape) => void,
  context: Context,
): QueryResult {
  const branches = branchesOf(node.query.body);
  const steps = branches.filter((branch) => refersTo(branch, node.name));
  const anchor = convertQuery(
    asQuery(
      anchorOf(node.query.body, node.name) ??
        fail(unsupportedConstruct, node, 'a recursive query with no anchor'),
    ),
    context,
  );
  const convertSteps = (columns: Column[], inner: Context): QueryResult[] => {
    declare({
      columns: columns.map((column) => ({ ...column, notNull: false, indexed: false })),
      open: anchor.open,
    });
    return steps.map((step) => convertQuery(asQuery(step), inner));
  };
  // The first pass finds how wide the types grow.
  const trial = convertSteps(anchor.columns, { ...context, silent: true });
  const common = anchor.open ? anchor.columns : commonColumns([anchor, ...trial], false, context);
  // Where the anchor's type is not known, the step's still tells what both must be.
  const columns = common.map((column, index) =>
    column.type.kind === 'unknown' && trial[0]?.columns[index]?.type.kind === 'string'
      ? { ...column, type: TEXT }
      : column,
  );
  const fit = (branch: QueryResult): pg.QueryBody =>
    fitBranch(branch, anchor.open ? [] : columns, 'exact', context);
  const converted = convertSteps(columns, context).map(fit);
  const name = targetName(node.name.name);
  const previous = { name, query: make.select([make.STAR], { from: [make.table(name)] }) };
  const step: pg.QueryBody =
    converted.length > 1
      ? { kind: 'query', with: [previous], body: make.unionAll(converted) }
      : make.unionAll(converted);
  return {
    query: make.query(make.unionAll([withoutSizes(anchor, anchor.open ? [] : columns, context), step])),
    columns,
    open: anchor.open,
  };
}

/** PostgreSQL's `SEARCH` gives a path where Oracle's gives a number, and its `CYCLE` adds a column of its own. */
function withoutPaths(table: pg.CommonTable, { columns }: Shape): pg.CommonTable {
  const { name, search, cycle, comments } = table;
  const over = search && { partitionBy: [], orderBy: [{ value: make.column(search.set) }] };
  const items = [
    ...columns.map((column) => ({ value: make.column(columnName(column.name)) })),
    ...(search ? [{ value: { ...make.call('row_number'), over }, alias: search.set }] : []),
    ...(cycle ? [{ value: make.column(cycle.set) }] : []),
  ];
  const query = make.query({ kind: 'select', items, from: [make.table(name)] });
  return { name, comments, query: { ...query, with: [{ ...table, comments: undefined }] } };
}

/** Oracle's `SEARCH` and `CYCLE`, and the columns that they add. */
function convertTraversal(
  { search, cycle }: source.CommonTable,
  context: Context,
): { clauses: Pick<pg.CommonTable, 'search' | 'cycle'>; added: Column[] } {
  const clauses: Pick<pg.CommonTable, 'search' | 'cycle'> = {};
  const added: Column[] = [];
  if (search) {
    const by = search.by.map(({ value, descending }) => {
      const name = value.kind === 'name' && !descending ? value.parts.at(-1) : undefined;
      return columnName(name?.name ?? fail(unsupportedConstruct, value, 'SEARCH in descending order'));
    });
    clauses.search = { order: search.order, by, set: columnName(search.set.name) };
    added.push({ ...search.set, type: BIGINT, notNull: true });
  }
  if (cycle) {
    const marked = convertExpression(cycle.marked, context);
    clauses.cycle = {
      columns: cycle.columns.map(({ name }) => columnName(name)),
      set: columnName(cycle.set.name),
      marked: marked.expression,
      unmarked: convertExpression(cycle.unmarked, context).expression,
      using: columnName(`${cycle.set.name}_path`),
    };
    added.push({ ...cycle.set, type: marked.type, notNull: true });
  }
  return { clauses, added };
}
