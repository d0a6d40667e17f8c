import { findColumn } from '../../../analyze/scope.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { bareName, firstSelect } from '../../../syntax/parts.js';
import { sameTree } from '../../../syntax/walk.js';
import type { Context } from '../context.js';
import type { ExpressionRule, QueryResult, Value } from '../dialect.js';
import { convertExpression } from '../dispatch.js';
import { isConstant } from '../expressions/values.js';
import { columnName } from '../names.js';
import { inSourceOrder } from '../types.js';
import { withinLevel } from './grouping.js';
import { asDerivedTable } from './map-columns.js';
import { type Output, type SelectList } from './select.js';

/** T-SQL sorts NULL below every value; Oracle sorts it above, as PostgreSQL does. */
function orderItem(
  node: source.OrderItem,
  value: pg.Expression,
  notNull: boolean | undefined,
  context: Context,
): pg.OrderItem {
  const low = node.descending ? 'last' : 'first';
  const nulls = node.nulls ?? (context.project.dialect.traits.nullsSortFirst && !notNull ? low : undefined);
  return { value, descending: node.descending, nulls };
}

/** The order of a window or an aggregate, where no item stands for a column of the result. */
export function convertOrder(nodes: source.OrderItem[], context: Context): pg.OrderItem[] {
  return nodes.flatMap((node) => orderByValue(node, convertExpression(node.value, context), context));
}

function orderByValue(node: source.OrderItem, value: Value, context: Context): pg.OrderItem[] {
  if (isConstant(value.expression)) return [];
  return [orderItem(node, sortKey(value, context), value.notNull, context)];
}

function sortKey(value: Value, context: Context): pg.Expression {
  return inSourceOrder(context.project.dialect.values.key(value, context).expression, value.type, context);
}

function positionOf({ value }: source.OrderItem): number | undefined {
  return value.kind === 'literal' && value.type === 'number' ? Number(value.value) : undefined;
}

/** The order of a single `SELECT`. */
export function orderSelect(nodes: source.OrderItem[], list: SelectList, outer: Context): pg.OrderItem[] {
  const named = (node: source.Expression): Output[] => {
    const name = bareName(node);
    return name ? list.outputs.filter((output) => output.column.name === name) : [];
  };
  // Oracle lets an expression use the list's aliases; PostgreSQL takes only a bare one.
  const aliases: ExpressionRule = (node, inner) => {
    const isColumn = findColumn(outer.scope, [bareName(node) ?? '']) !== undefined;
    const alias = isColumn ? undefined : named(node).find((output) => output.node?.alias);
    return alias?.value ?? outer.override?.(node, inner);
  };
  const context = { ...outer, override: withinLevel(aliases, outer) };
  return nodes.flatMap((node) => {
    const position = positionOf(node);
    if (position !== undefined && list.open) return [orderItem(node, make.number(position), false, context)];
    const matches = position === undefined ? named(node.value) : list.outputs.slice(position - 1, position);
    const [output] = matches;
    if (!output) {
      return orderByValue(
        node,
        outputOf(list, node.value)?.value ?? convertExpression(node.value, context),
        context,
      );
    }
    const { value, column } = output;
    const needsKey = sortKey(value, context) !== value.expression;
    if (needsKey || matches.length > 1) return orderByValue(node, value, context);
    const reference = position === undefined ? make.column(columnName(column.name)) : make.number(position);
    return [orderItem(node, reference, value.notNull, context)];
  });
}

/** The order of a set operation or of a query in parentheses, which sees only the result's columns. */
export function orderByOutput(result: QueryResult, node: source.Query, context: Context): QueryResult {
  if (node.orderBy.length === 0) return result;
  const items = firstSelect(node)?.items ?? [];
  const indexOf = (item: source.OrderItem): number => {
    const name = item.value.kind === 'name' ? item.value.parts.at(-1)?.name : undefined;
    const byName = result.columns.findIndex((column) => column.name === name);
    const byText = items.findIndex(({ value }) => sameTree(value, item.value));
    const isBare = bareName(item.value) !== undefined;
    // SQL Server also takes the name that a column had before its alias.
    const byColumn = items.findIndex(
      ({ value }) => value.kind === 'name' && value.parts.at(-1)?.name === name,
    );
    const found = byText < 0 || (isBare && byName >= 0) ? byName : byText;
    return (positionOf(item) ?? 1 + (found < 0 ? byColumn : found)) - 1;
  };
  const derived = asDerivedTable(result, 'sorted');
  const indexes = node.orderBy.map(indexOf);
  const plain = node.orderBy.every((item, at) => {
    const value = derived.values[indexes[at] ?? -1];
    if (result.open) return positionOf(item) !== undefined || bareName(item.value) !== undefined;
    return value && sortKey(value, context) === value.expression;
  });
  const { query } = result;
  if (plain && !query.orderBy?.length && !query.limit && !query.offset) {
    const orderBy = node.orderBy.map((item, at) => {
      const index = indexes[at] ?? 0;
      const name = bareName(item.value);
      const byName =
        name && (result.open || result.columns.filter((column) => column.name === name).length === 1);
      const reference = byName ? make.column(columnName(name)) : make.number(index + 1);
      return orderItem(item, reference, !result.open && result.columns[index]?.notNull, context);
    });
    return { ...result, query: { ...query, orderBy } };
  }
  const inner = { ...context, scope: { parent: context.scope, tables: [derived.table] } };
  const orderBy = node.orderBy.flatMap((item, at) =>
    orderByValue(item, derived.values[indexes[at] ?? -1] ?? convertExpression(item.value, inner), context),
  );
  return {
    ...result,
    query: { ...make.select([make.STAR], { from: [derived.source] }), orderBy },
    values: undefined,
  };
}

/** The column of a select list that has this very expression. */
export function outputOf(list: SelectList, node: source.Expression): Output | undefined {
  return list.outputs.find((output) => sameTree(output.node?.value, node));
}
