import type { Column } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { asQuery } from '../../../syntax/parts.js';
import type { Context } from '../context.js';
import type { Coercion, QueryResult } from '../dialect.js';
import { convertQuery } from '../dispatch.js';
import { coerce } from '../types.js';
import { mapColumns, valuesOf } from './map-columns.js';

/** The queries that a set operation joins, left to right. */
export function branchesOf(body: source.QueryBody): source.QueryBody[] {
  const branches: source.QueryBody[] = [];
  let left = body;
  // Data scripts chain thousands of them, so the left side is not walked by recursion.
  for (; left.kind === 'setOperation'; left = left.left) branches.push(...branchesOf(left.right).reverse());
  return [left, ...branches.reverse()];
}

/** The columns of branches that stand one below the other. */
export function commonColumns(branches: QueryResult[], asKeys: boolean, context: Context): Column[] {
  const { commonType, key } = context.project.dialect.values;
  const rows = branches.filter((branch) => !branch.open).map(valuesOf);
  return (branches[0]?.columns ?? []).map(({ name, written, quoted }, index) => {
    const values = rows.flatMap((row) => row[index] ?? []);
    const type = commonType(values, context);
    const notNull = rows.length === branches.length && values.every((value) => value.notNull);
    return {
      name,
      written,
      quoted,
      type: asKeys ? key({ expression: make.column(name), type }, context).type : type,
      notNull,
    };
  });
}

/** A branch with its columns converted, and without the parentheses that it does not need. */
export function fitBranch(
  branch: QueryResult,
  columns: Column[],
  why: Coercion,
  context: Context,
): pg.QueryBody {
  const query = mapColumns(branch, (value, index) => {
    const type = columns[index]?.type;
    if (!type || type.kind === 'null' || type.kind === 'unknown') return value.expression;
    // PostgreSQL settles types pair by pair, and makes text of two untyped values.
    const untyped = value.expression.kind === 'null' || value.expression.kind === 'string';
    const isText = type.kind === 'string' && !type.caseless;
    const mustBeExact = (untyped && !isText) || (type.kind === 'string' && type.caseless);
    return coerce(value, type, mustBeExact ? 'exact' : why, context);
  });
  // A branch cannot lock rows, but a subquery of it can.
  if (query.lock) return make.select([make.STAR], { from: [make.derivedTable(query, 'locked')] }).body;
  const bare = !query.with?.length && !query.orderBy?.length && !query.limit && !query.offset;
  return bare ? query.body : query;
}

/** Whether any of the operators removes duplicates or matches rows. */
function comparesRows(body: source.QueryBody): boolean {
  for (let link = body; link.kind === 'setOperation'; link = link.left)
    if (link.operator !== 'union' || !link.all || comparesRows(link.right)) return true;
  return false;
}

export function convertSetOperation(node: source.SetOperation, context: Context): QueryResult {
  const nodes = branchesOf(node);
  const branches = nodes.map((branch) => convertQuery(asQuery(branch), context));
  const open = branches[0]?.open;
  const columns = open ? (branches[0]?.columns ?? []) : commonColumns(branches, comparesRows(node), context);
  const fitted = new Map(
    branches.map((branch, index) => [
      nodes[index],
      fitBranch(branch, open ? [] : columns, 'operand', context),
    ]),
  );
  const rebuild = (body: source.QueryBody): pg.QueryBody => {
    const spine: source.SetOperation[] = [];
    let first = body;
    for (; first.kind === 'setOperation'; first = first.left) spine.push(first);
    return spine.reduceRight<pg.QueryBody>(
      (left, { operator, all, right }) => ({
        kind: 'setOperation',
        operator,
        all,
        left,
        right: rebuild(right),
      }),
      fitted.get(first) ?? make.select([]),
    );
  };
  return { query: make.query(rebuild(node)), columns, open };
}
