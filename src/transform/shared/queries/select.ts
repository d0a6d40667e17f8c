import { findTable, type BoundTable } from '../../../analyze/scope.js';
import type { Column } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type { Context } from '../context.js';
import type { QueryResult, Value } from '../dialect.js';
import { convertCondition, convertExpression } from '../dispatch.js';
import { hasAggregate, namedWindows } from '../expressions/calls.js';
import { convertStar, readColumn } from '../expressions/columns.js';
import type { BoundFrom } from './from.js';
import { convertGrouping } from './grouping.js';
import { selectItem } from './map-columns.js';
import { orderSelect } from './order.js';

/** One column of a `SELECT`. */
export interface Output {
  column: Column;
  value: Value;
  /** Absent for a column of `*`. */
  node?: source.SelectItem;
}

export interface SelectList {
  items: pg.SelectItem[];
  outputs: Output[];
  open: boolean;
}

/** A `SELECT` and its order, over tables that are already bound. */
export function convertSelect(
  node: source.Select,
  orderBy: source.OrderItem[],
  bound: BoundFrom,
): QueryResult {
  const where = node.where && convertCondition(node.where, bound.context);
  const grouping = convertGrouping(node.groupBy, bound.context);
  const context = node.windows ? namedWindows.with(grouping.context, node.windows) : grouping.context;
  const list = convertSelectList(node.items, context, node.distinct);
  const select: pg.Select = {
    kind: 'select',
    distinct: node.distinct,
    items: list.items,
    from: bound.from,
    where,
    groupBy: grouping.keys,
    having: make.allOf([node.having && convertCondition(node.having, context), grouping.having]),
  };
  // Both sources take an order on a lone aggregate row; PostgreSQL wants its columns grouped.
  const oneRow = orderBy.length > 0 && node.groupBy.length === 0 && hasAggregate(node.items, context);
  return {
    query: { kind: 'query', body: select, orderBy: oneRow ? [] : orderSelect(orderBy, list, context) },
    columns: list.outputs.map((output) => output.column),
    open: list.open,
    values: list.open ? undefined : list.outputs.map((output) => output.value),
  };
}

/** `asKeys` is for `DISTINCT`, where the items are compared with each other. */
export function convertSelectList(nodes: source.SelectItem[], context: Context, asKeys = false): SelectList {
  const list: SelectList = { items: [], outputs: [], open: false };
  for (const node of nodes) {
    if (node.value.kind === 'star') {
      addStar(list, node, node.value, context);
      continue;
    }
    const plain = convertExpression(node.value, context);
    const value = asKeys ? context.project.dialect.values.key(plain, context) : plain;
    const {
      name = '',
      written = '',
      quoted,
    } = node.alias ?? (node.value.kind === 'name' ? node.value.parts.at(-1) : undefined) ?? {};
    const { indexed, identity, declared } = value.column ?? {};
    const column = {
      name,
      written,
      quoted,
      type: value.type,
      notNull: value.notNull,
      indexed,
      identity,
      declared,
    };
    list.items.push({ ...selectItem(value.expression, name), comments: node.comments });
    list.outputs.push({ column, value, node });
  }
  return list;
}

function addStar(list: SelectList, node: source.SelectItem, star: source.Star, context: Context): void {
  const inScope = context.scope?.tables ?? [];
  const named = findTable(
    context.scope,
    star.qualifier.map((part) => part.name),
  )?.table;
  const tables = star.qualifier.length === 0 ? inScope : named ? [named] : [];
  const outputs = starColumns(tables, inScope.length > 1);
  const open = tables.length === 0 || tables.some((table) => table.open);
  list.open ||= open;
  list.outputs.push(...outputs);
  // A rewrite may have given a table columns of its own, which the source's `*` does not show.
  const isSpelledOut = tables.some((table) =>
    table.columns.some(({ hidden, computed }) => hidden === true || (computed && table.relation)),
  );
  if (!open && (isSpelledOut || context.scope?.qualifyColumns)) {
    const items = outputs.map(({ column, value }) => selectItem(value.expression, column.name));
    list.items.push(
      ...items.map((item, index) => (index === 0 ? { ...item, comments: node.comments } : item)),
    );
  } else list.items.push({ value: convertStar(star, context), comments: node.comments });

  function starColumns(shown: BoundTable[], several: boolean): Output[] {
    const merged = new Set(shown.flatMap((table) => [...(table.merged ?? [])]));
    const all = shown.flatMap((table) =>
      table.columns
        .filter((column) => !table.merged?.has(column.name) && !column.hidden)
        .map((column) => {
          const qualified = (several || context.scope?.qualifyColumns === true) && !merged.has(column.name);
          const value = readColumn(table, column, qualified, context);
          return {
            column: {
              ...column,
              notNull: value.notNull,
              generated: false,
              computed: undefined,
              skipsRepeatsOf: undefined,
            },
            value,
          };
        }),
    );
    return [
      ...all.filter(({ column }) => merged.has(column.name)),
      ...all.filter(({ column }) => !merged.has(column.name)),
    ];
  }
}
