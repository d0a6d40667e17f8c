import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { sameTree } from '../../../syntax/walk.js';
import type { Context } from '../context.js';
import type { ExpressionRule, Value } from '../dialect.js';
import { convertExpression } from '../dispatch.js';
import { isConstant } from '../expressions/values.js';

interface ConvertedGrouping {
  keys: (pg.Expression | pg.Grouping)[];
  /** Needed beside the query's own `HAVING`. */
  having?: pg.Expression;
  /** For the select list, `HAVING` and `ORDER BY`. */
  context: Context;
}

export function convertGrouping(
  nodes: (source.Expression | source.Grouping)[],
  context: Context,
): ConvertedGrouping {
  if (nodes.length === 0) return { keys: [], context };
  const changed: { node: source.Expression; value: Value }[] = [];
  const convert = (node: source.Expression | source.Grouping): pg.Expression | pg.Grouping => {
    if (node.kind === 'grouping')
      return { kind: 'grouping', form: node.form, items: node.items.map(convert) };
    return node.kind === 'row' ? { kind: 'row', items: node.items.map(convertKey) } : convertKey(node);
  };
  const convertKey = (node: source.Expression): pg.Expression => {
    const plain = convertExpression(node, context);
    const value = context.project.dialect.values.key(plain, context);
    if (value !== plain) changed.push({ node, value });
    return value.expression;
  };
  // PostgreSQL reads a constant as a position. In the sources it makes one group, or none of no rows.
  const keys = nodes.map(convert).filter((key) => key.kind === 'grouping' || !isConstant(key));
  const having =
    keys.length === 0 ? make.binary(make.call('count', make.STAR), '>', make.number(0)) : undefined;

  // PostgreSQL finds a grouped expression by its text, so each use must be converted as the key was.
  const override: ExpressionRule = (node, inner) =>
    changed.find((key) => sameTree(key.node, node) || sameColumn(key.node, node))?.value ??
    context.override?.(node, inner);
  const hasSubtotals = nodes.some((node) => node.kind === 'grouping');
  const { scope } = context;
  const tables = scope?.tables.map((table) => ({ ...table, nullable: true })) ?? [];
  const grouped = { ...context, scope: hasSubtotals ? { ...scope, tables } : scope };
  return {
    keys,
    having,
    context: changed.length > 0 ? { ...grouped, override: withinLevel(override, grouped) } : grouped,
  };
}

function sameColumn(left: source.Expression, right: source.Expression): boolean {
  if (left.kind !== 'name' || right.kind !== 'name') return false;
  const oneIsBare = left.parts.length === 1 || right.parts.length === 1;
  return oneIsBare && left.parts.at(-1)?.name === right.parts.at(-1)?.name;
}

/** A rule that holds for the query's own clauses, and not inside their subqueries. */
export function withinLevel(rule: ExpressionRule, context: Context): ExpressionRule {
  return (node, inner) => (inner.scope === context.scope ? rule : context.override)?.(node, inner);
}
