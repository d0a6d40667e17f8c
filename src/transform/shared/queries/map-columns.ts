import { unusedName, type BoundTable } from '../../../analyze/scope.js';
import type { SqlType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Context } from '../context.js';
import type { Coercion, QueryResult, Value } from '../dialect.js';
import { columnValue } from '../expressions/columns.js';
import { columnName } from '../names.js';
import { coerce } from '../types.js';

interface Derived {
  source: pg.DerivedTable;
  table: BoundTable;
  /** Each column, as an outer query refers to it. */
  values: Value[];
}

/** Names for a query's columns by which each can be told from the others; the source may leave some unnamed. */
export function distinctNames(result: Pick<QueryResult, 'columns'>): string[] {
  const taken = new Set<string>();
  return result.columns.map((column, index) => {
    const name = unusedName(column.name || `column${index + 1}`, (each) => taken.has(each));
    taken.add(name);
    return name;
  });
}

function leftmostItems({ body }: pg.Query): pg.SelectItem[] {
  let first = body;
  while (first.kind === 'query' || first.kind === 'setOperation')
    first = first.kind === 'query' ? first.body : first.left;
  return first.kind === 'select' ? first.items : [];
}

/** A query as a member of a `FROM` clause. */
export function asDerivedTable(result: QueryResult, alias: string): Derived {
  // To PL/pgSQL, a column that is named after the variable that fills it could be either.
  const variables = new Set(
    leftmostItems(result.query).flatMap(({ value }) => (value.kind === 'variable' ? value.name : [])),
  );
  const shown = result.columns.map((column) =>
    alias === 'result' && variables.has(column.name) ? { ...column, name: '' } : column,
  );
  const names = result.open ? result.columns.map((column) => column.name) : distinctNames({ columns: shown });
  const columns = result.columns.map((column, index) => ({ ...column, name: names[index] ?? '' }));
  const renamed = columns.some((column, index) => column.name !== result.columns[index]?.name);
  const table = { name: alias, alias, columns, open: result.open };
  return {
    source: make.derivedTable(result.query, alias, renamed ? names.map(columnName) : undefined),
    table,
    values: columns.map((column) => columnValue(table, column, false)),
  };
}

/**
 * The query with an expression put around its columns: in the select list where that keeps the meaning, else in an
 * outer query. `change` gives back a value's own expression to leave it alone, and may be asked twice for a column.
 */
export function mapColumns(
  result: QueryResult,
  change: (value: Value, index: number) => pg.Expression,
): pg.Query {
  const { query, columns, values } = result;
  if (result.open) return query;
  const { body } = query;
  if (values && body.kind === 'select') {
    const changed = values.map(change);
    const touched = changed.map((expression, index) => expression !== values[index]?.expression);
    if (!touched.includes(true)) return query;
    if (!body.distinct) {
      const aligned = body.items.length === values.length;
      const items = changed.map((value, index) => ({
        ...selectItem(value, columns[index]?.name ?? ''),
        comments: aligned ? body.items[index]?.comments : undefined,
      }));
      const orderBy = query.orderBy?.map((item) => ({
        ...item,
        value: keptOrder(item.value, result, touched),
      }));
      const comments = aligned
        ? []
        : body.items.flatMap(({ comments: lost }) => [...(lost?.leading ?? []), ...(lost?.trailing ?? [])]);
      if (items[0] && comments.length > 0) items[0].comments = { leading: comments };
      const shadowed = orderBy?.some(
        ({ value }) =>
          value.kind === 'column' &&
          !value.table &&
          items.some((item, index) => touched[index] && item.alias === value.name),
      );
      if (!shadowed) return { ...query, body: { ...body, items }, orderBy };
    }
  }
  const derived = asDerivedTable(result, 'result');
  const changed = derived.values.map(change);
  if (
    changed.every(
      (expression, index) => expression === derived.values[index]?.expression && expression.kind === 'column',
    )
  )
    return query;
  const items = changed.map((value, index) => selectItem(value, columns[index]?.name ?? ''));
  return make.query({ kind: 'select', items, from: [derived.source] });
}

/** An order by a changed column goes on sorting by the value as it was. */
function keptOrder(key: pg.Expression, { columns, values }: QueryResult, touched: boolean[]): pg.Expression {
  let index = -1;
  if (key.kind === 'number') index = Number(key.value) - 1;
  if (key.kind === 'column' && !key.table)
    index = columns.findIndex(({ name }) => columnName(name) === key.name);
  const original = touched[index] ? values?.[index]?.expression : undefined;
  if (!original) return key;
  // A constant would be read as a position.
  return original.kind === 'number' || original.kind === 'string' || original.kind === 'null'
    ? key
    : original;
}

/** The query with its columns converted to these types. */
export function coerceColumns(
  result: QueryResult,
  types: SqlType[],
  why: Coercion,
  context: Context,
): pg.Query {
  return mapColumns(result, (value, index) => {
    const type = types[index];
    return type ? coerce(value, type, why, context) : value.expression;
  });
}

/** The value of each column, whether or not the query is a single `SELECT`. */
export function valuesOf(result: QueryResult): Value[] {
  return result.values ?? asDerivedTable(result, 'result').values;
}

/** An item that gives its column this source name, with an alias only where one is needed. */
export function selectItem(value: pg.Expression, name: string): pg.SelectItem {
  const target = columnName(name);
  const hasName = (value.kind === 'column' || value.kind === 'variable') && value.name === target;
  return { value, alias: !name || hasName ? undefined : target };
}
