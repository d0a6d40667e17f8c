import type * as pg from '../../postgres/tree/index.js';
import { isLeaf, isTreeField, type Kinded } from '../../syntax/walk.js';
import type { Lookup } from '../known.js';
import { dropCastsInComparison, dropCastsInWrite, dropCastsToText, dropCastToOwnType } from './casts.js';
import { nameClock } from './clock.js';
import { dropOverflowMark } from './limits.js';
import { dropNullGuards, flattenConcat } from './nulls.js';
import type { ExpressionRule, Node } from './rule.js';
import { dropNeedlessTrim, dropRepeatedItem, trimWithoutCase } from './trims.js';

const RULES: Partial<Record<Node['kind'], ExpressionRule[]>> = {
  cast: [nameClock, dropCastToOwnType],
  call: [dropNullGuards, flattenConcat, dropCastsToText, dropOverflowMark, dropNeedlessTrim],
  binary: [dropCastsToText, dropCastsInComparison, trimWithoutCase],
  in: [dropRepeatedItem],
  raise: [dropCastsToText],
  insert: [dropCastsInWrite],
  update: [dropCastsInWrite],
};

/** What such a query selects and tests must be spelled as in its `GROUP BY`. */
function groupsByExpression(node: Kinded): boolean {
  const select = node.kind === 'query' ? (node as pg.Query).body : (node as pg.QueryBody);
  return select.kind === 'select' && select.groupBy?.some(({ kind }) => kind !== 'column') === true;
}

/** A tree with each expression simplified, the inner ones first. Untouched branches are shared with the original. */
export function simplifyExpressions<Root>(root: Root, lookup: Lookup): Root {
  if (typeof root !== 'object' || root === null) return root;
  if (Array.isArray(root)) {
    const items = root.map((item: unknown) => simplifyExpressions(item, lookup));
    return items.some((item, index) => item !== root[index]) ? (items as Root) : root;
  }
  const fields = root as Record<string, unknown>;
  if (isLeaf(fields['kind']) || groupsByExpression(root as unknown as Kinded)) return root;
  let copy: Record<string, unknown> | undefined;
  for (const key in fields) {
    const child = fields[key];
    if (typeof child !== 'object' || !isTreeField(key)) continue;
    const simple = simplifyExpressions(child, lookup);
    if (simple !== child) (copy ??= { ...fields })[key] = simple;
  }
  let node = (copy ?? root) as Node;
  for (const rule of RULES[node.kind] ?? []) node = rule(node, lookup) ?? node;
  return node as Root;
}
