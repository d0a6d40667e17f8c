import { noteCoercion, type SqlType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type { Context } from '../context.js';
import type { QueryResult } from '../dialect.js';
import { convertExpression, convertQuery } from '../dispatch.js';
import { unify } from '../types.js';
import { convertCommonTables, withCommonTables } from './common-tables.js';
import { convertFrom } from './from.js';
import { applyLimit } from './limit.js';
import { orderByOutput } from './order.js';
import { convertSelect } from './select.js';
import { convertSetOperation } from './set-operation.js';

export function dispatchQuery(node: source.Query, outer: Context): QueryResult {
  if (node.with.length === 0) return outer.project.dialect.query(node, outer);
  const { tables, context } = convertCommonTables(node.with, outer);
  const result = outer.project.dialect.query({ ...node, with: [] }, context);
  return { ...result, query: withCommonTables(tables, result.query) };
}

/**
 * The clauses that both dialects share: the body, `ORDER BY`, and `TOP` or `FETCH`. A dialect's `query` rule deals
 * with its own clauses and calls this; `WITH` is done before the rule sees the query.
 */
export function convertStandardQuery(node: source.Query, context: Context): QueryResult {
  const { body } = node;
  if (body.kind === 'select') {
    const selected = convertSelect(body, node.orderBy, convertFrom(body.from, context));
    // The order of a `DISTINCT` query can only be by its own columns.
    const isSortedOutside =
      body.distinct && selected.query.orderBy?.some(({ value }) => isSortKey(value, selected, context));
    const ordered = isSortedOutside
      ? orderByOutput({ ...selected, query: { ...selected.query, orderBy: undefined } }, node, context)
      : selected;
    return applyLimit(ordered, body.top ?? node.fetch, node.offset, context);
  }

  if (body.kind === 'query' && body.orderBy.length === 0 && !body.fetch && !body.offset && !hasTop(body)) {
    return convertQuery({ ...body, orderBy: node.orderBy, fetch: node.fetch, offset: node.offset }, context);
  }
  const ordered = orderByOutput(convertCompound(body, context), node, context);
  return applyLimit(ordered, node.fetch, node.offset, context);
}

function isSortKey(key: pg.Expression, { columns }: QueryResult, { project }: Context): boolean {
  return (
    key.kind === 'call' &&
    columns.some(({ type }) => project.dialect.values.sortHelpers?.(type)?.[0] === key.name.name)
  );
}

function hasTop({ body }: source.Query): boolean {
  return body.kind === 'select' && body.top !== undefined;
}

function convertCompound(body: Exclude<source.QueryBody, source.Select>, context: Context): QueryResult {
  switch (body.kind) {
    case 'setOperation':
      return convertSetOperation(body, context);
    case 'values':
      return convertValues(body, context);
    case 'query':
      return convertQuery(body, context);
  }
}

function convertValues(node: source.Values, context: Context): QueryResult {
  const rows = node.rows.map((row) => row.map((cell) => convertExpression(cell, context)));
  const unified = (rows[0] ?? []).map((_, index) => {
    const cells = rows.flatMap((row) => row[index] ?? []);
    const { type, expressions } = unify(cells, context);
    // Open bind markers take their type from the use of their column.
    const onCoercion = (wanted: SqlType): void => cells.forEach((cell) => noteCoercion(cell.type, wanted));
    const isOpen = cells.every((cell) => cell.type.kind === 'unknown' && cell.type.onCoercion);
    return {
      type: isOpen ? ({ kind: 'unknown', onCoercion } as const) : type,
      expressions,
      notNull: cells.every((cell) => cell.notNull),
    };
  });
  return {
    query: make.query({
      kind: 'values',
      rows: rows.map((_, row) => unified.map(({ expressions }) => expressions[row] ?? make.NULL)),
    }),
    columns: unified.map(({ type, notNull }) => ({ name: '', written: '', type, notNull })),
  };
}
