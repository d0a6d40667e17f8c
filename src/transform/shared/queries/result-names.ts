/** `names.resultColumns`: the columns that an application reads keep the names that the source gave them. */
import type { Column } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Context } from '../context.js';
import type { QueryResult } from '../dialect.js';
import { columnName } from '../names.js';
import { storedName } from '../spellings.js';
import { asDerivedTable } from './map-columns.js';

export function keepsResultNames({ project }: Context): boolean {
  const { resultColumns, style } = project.options.names;
  return (resultColumns ?? style) === 'preserve';
}

export function resultName(column: Column, context: Context): string {
  return keepsResultNames(context) && column.written.toLowerCase() === column.name
    ? storedName(column, context.project.catalog.dialect)
    : columnName(column.name);
}

/** Nothing where the first `SELECT` does not list its columns one by one. */
function renamed(query: pg.Query, names: string[], values?: pg.Expression[]): pg.Query | undefined {
  const earlier: (string | undefined)[] = [];
  const inBody = (body: pg.QueryBody): pg.QueryBody | undefined => {
    if (body.kind === 'setOperation') {
      const left = inBody(body.left);
      return left && { ...body, left };
    }
    if (body.kind !== 'select') return undefined;
    const hasStar = body.items.some(({ value }) => value.kind === 'star');
    const listed = hasStar ? values?.map((value): pg.SelectItem => ({ value })) : body.items;
    if (listed?.length !== names.length) return undefined;
    const items = listed.map((item, index) => {
      const own = item.value.kind === 'column' ? item.value.name : undefined;
      earlier.push(item.alias ?? own);
      return { ...item, alias: names[index] === own ? undefined : names[index] || item.alias };
    });
    return { ...body, items };
  };
  const body = inBody(query.body);
  const orderBy = query.orderBy?.map((item) => {
    const index = item.value.kind === 'column' && !item.value.table ? earlier.indexOf(item.value.name) : -1;
    const name = names[index];
    return name ? { ...item, value: make.column(name) } : item;
  });
  return body && { ...query, body, orderBy };
}

/** The query, for an application to read. */
export function withResultNames(result: QueryResult, context: Context): pg.Query {
  if (!keepsResultNames(context) || result.open) return result.query;
  const names = result.columns.map((column) => column.name && resultName(column, context));
  const values = result.values?.map(({ expression }) => expression);
  const inPlace = renamed(result.query, names, values);
  if (inPlace) return inPlace;
  // A `WITH` that writes must stay at the top.
  const derived = asDerivedTable({ ...result, query: { ...result.query, with: undefined } }, 'result');
  const items = derived.values.map(({ expression }, index) => ({
    value: expression,
    alias: names[index] || undefined,
  }));
  return { ...make.query({ kind: 'select', items, from: [derived.source] }), with: result.query.with };
}
