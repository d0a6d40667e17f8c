/** `NEXT VALUE FOR` in a query or an insert. */

import type { BoundTable } from '../../../analyze/scope.js';
import type { Column } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { contains, rewrite, sameTree } from '../../../syntax/walk.js';

/** PostgreSQL advances a sequence after it has sorted the rows, so the order of `OVER` becomes that of the query. */
export function inSequenceOrder(node: source.Query): source.Query {
  const { body } = node;
  if (body.kind !== 'select' || body.top || body.distinct || node.orderBy.length > 0) return node;
  let orderBy = node.orderBy;
  const items = rewrite<source.Expression | source.Query, source.SelectItem[]>(body.items, (each) => {
    if (each.kind !== 'nextValue' || !each.over) return each.kind === 'query' ? each : undefined;
    orderBy = each.over.orderBy;
    return { ...each, over: undefined };
  });
  return items === body.items ? node : { ...node, orderBy, body: { ...body, items } };
}

/** A sequence gives one value for a row. PostgreSQL computes a single row in the order of the table's columns. */
export function advancingOncePerRow(query: pg.Query, columns: Column[] = [], table?: BoundTable): pg.Query {
  const once = (cells: pg.Expression[], isInTableOrder: boolean): pg.Expression[] => {
    const advanced: pg.Argument[][] = [];
    const placeOf = (index: number): number =>
      isInTableOrder && table ? table.columns.findIndex(({ name }) => name === columns[index]?.name) : index;
    const result = [...cells];
    for (const index of [...cells.keys()].sort((left, right) => placeOf(left) - placeOf(right)))
      result[index] = rewrite<pg.Expression, pg.Expression>(cells[index] ?? make.NULL, (each) => {
        if (each.kind !== 'call' || each.name.name !== 'nextval') return undefined;
        if (advanced.some((other) => sameTree(other, each.arguments)))
          return { ...each, name: { name: 'currval' } };
        advanced.push(each.arguments);
        return each;
      });
    return result;
  };
  const { body } = query;
  const cells = body.kind === 'select' ? body.items : body;
  if (!contains<pg.Expression>(cells, (each) => each.kind === 'call' && each.name.name === 'nextval'))
    return query;
  if (body.kind === 'values')
    return { ...query, body: { ...body, rows: body.rows.map((row) => once(row, body.rows.length === 1)) } };
  if (body.kind !== 'select') return query;
  const values = once(
    body.items.map(({ value }) => value),
    false,
  );
  return {
    ...query,
    body: {
      ...body,
      items: body.items.map((item, index) => ({ ...item, value: values[index] ?? item.value })),
    },
  };
}
