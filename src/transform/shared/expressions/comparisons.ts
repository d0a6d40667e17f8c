import type { SqlType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { contains, sameTree } from '../../../syntax/walk.js';
import type { Context } from '../context.js';
import type { Value } from '../dialect.js';
import { convertExpression, convertQuery } from '../dispatch.js';
import { mapColumns } from '../queries/map-columns.js';
import { inSourceOrder } from '../types.js';
import { isRepeatable, runsCode } from './values.js';

function comparablePair(left: Value, right: Value, context: Context): [pg.Expression, pg.Expression] {
  const [first = left.expression, second = right.expression] = context.project.dialect.values.comparable(
    [left, right],
    context,
  );
  return [first, second];
}

/** `CURRENT_USER` has the collation "C", and so has text made from it, which no ordinary index serves. */
function withDefaultCollation({ column }: Value, sought: pg.Expression): pg.Expression {
  return column?.indexed &&
    column.type.kind === 'string' &&
    contains<pg.Expression>(sought, (node) => node.kind === 'keyword' && node.word.endsWith('user'))
    ? { kind: 'collate', operand: sought, collation: 'default' }
    : sought;
}

/**
 * A simple `CASE`, `NULLIF` and `IS DISTINCT FROM` cannot name the schema of their operator. A restore, which has no search
 * path, would give them that of `text` in the place of that of `citext`, and they would then heed case.
 */
export function isLostInRestore(values: Value[], context: Context): boolean {
  return (
    context.isStored === true && context.project.dialect.values.comparesCitext?.(values, context) === true
  );
}

function sortedType(values: Value[], { project }: Context): SqlType | undefined {
  return values.find(({ type }) => project.dialect.values.sortHelpers?.(type))?.type;
}

/** Compares two values by the source's rules. */
export function compare(left: Value, operator: string, right: Value, context: Context): pg.Expression {
  const spelled = context.project.dialect.values.equality?.(left, operator, right, context);
  if (spelled) return spelled;
  const [first, second] = comparablePair(left, right, context);
  if (operator.includes('distinct') && isLostInRestore([left, right], context))
    return make.binary(make.call('lower', first), operator, make.call('lower', second));
  if (['<', '<=', '>', '>='].includes(operator) && sortedType([left, right], context)) {
    const type = sortedType([left, right], context) ?? left.type;
    return make.binary(inSourceOrder(first, type, context), operator, inSourceOrder(second, type, context));
  }
  const sought = (column: Value, value: Value, expression: pg.Expression): pg.Expression =>
    (operator === '=' && column.column?.indexed
      ? context.project.dialect.values.searchKey?.(column.type, { ...value, expression })
      : undefined) ?? withDefaultCollation(column, expression);
  return make.binary(sought(right, left, first), operator, sought(left, right, second));
}

function itemsOf(node: source.Expression): source.Expression[] {
  return node.kind === 'row' ? node.items : [node];
}

/** Makes a subject and its candidates comparable; rows, column by column. The subject comes first in the result. */
function comparableAll(nodes: source.Expression[], context: Context): pg.Expression[] {
  const rows = nodes.map((node) => itemsOf(node).map((item) => convertExpression(item, context)));
  const width = rows[0]?.length ?? 0;
  if (rows.some((row) => row.length !== width))
    return rows.map((row) => make.rowOf(row.map((item) => item.expression)));
  const columns = Array.from({ length: width }, (_, index) =>
    context.project.dialect.values.comparable(
      rows.flatMap((row) => row[index] ?? []),
      context,
    ),
  );
  return rows.map((_, index) => make.rowOf(columns.flatMap((column) => column[index] ?? [])));
}

export function convertComparison(node: source.Comparison, context: Context): pg.Expression {
  if (node.left.kind !== 'row') {
    return compare(
      convertExpression(node.left, context),
      node.operator,
      convertExpression(node.right, context),
      context,
    );
  }
  const right =
    node.right.kind === 'row' && node.right.items[0]?.kind === 'row' ? node.right.items[0] : node.right;
  const [first = make.NULL, second = make.NULL] = comparableAll([node.left, right], context);
  return make.binary(first, node.operator, second);
}

export function convertBetween(node: source.Between, context: Context): pg.Expression {
  const [operand = make.NULL, low = make.NULL, high = make.NULL] = comparableAll(
    [node.operand, node.low, node.high],
    context,
  );
  const { negated } = node;
  const sorted =
    node.operand.kind === 'name'
      ? sortedType([convertExpression(node.operand, context)], context)
      : undefined;
  if (sorted) {
    const key = (each: pg.Expression): pg.Expression => inSourceOrder(each, sorted, context);
    return { kind: 'between', operand: key(operand), low: key(low), high: key(high), negated };
  }
  if (context.scope || !context.project.dialect.traits.testsRangeOnce || !runsCode(operand))
    return { kind: 'between', operand, low, high, negated };
  const test = make.helper('is_between', operand, low, high);
  return negated ? make.not(test) : test;
}

export function convertInList(node: source.InList, context: Context): pg.Expression {
  const [operand = make.NULL, ...items] = comparableAll([node.operand, ...node.items], context);
  return { kind: 'in', operand, items, negated: node.negated };
}

export function convertQuantified(
  node: source.InQuery | source.QuantifiedComparison,
  context: Context,
): pg.Expression {
  if (node.kind === 'inQuery') {
    const [operand, items] = comparableWithQuery(node.operand, node.query, context);
    return { kind: 'in', operand, items, negated: node.negated };
  }
  const { operator, quantifier } = node;
  if (Array.isArray(node.right)) {
    const [left = make.NULL, ...items] = comparableAll([node.left, ...node.right], context);
    if (!isRepeatable(left))
      return { kind: 'quantified', operator, quantifier, left, right: { kind: 'array', items } };
    return (quantifier === 'any' ? make.or : make.and)(
      ...items.map((item) => make.binary(left, operator, item)),
    );
  }
  const [left, right] = comparableWithQuery(node.left, node.right, context);
  return { kind: 'quantified', operator, quantifier, left, right };
}

function comparableWithQuery(
  subject: source.Expression,
  node: source.Query,
  context: Context,
): [pg.Expression, pg.Query] {
  const values = itemsOf(subject).map((item) => convertExpression(item, context));
  const operands = values.map((value) => value.expression);
  const query = mapColumns(convertQuery(node, context), (column, index) => {
    const value = values[index];
    if (!value) return column.expression;
    const [left, right] = comparablePair(value, column, context);
    operands[index] = left;
    return sameTree(right, column.expression) ? column.expression : right;
  });
  return [make.rowOf(operands), query];
}
