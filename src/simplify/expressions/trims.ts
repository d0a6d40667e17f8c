/** Trims of what has no trailing blank. */
import * as make from '../../postgres/build.js';
import type * as pg from '../../postgres/tree/index.js';
import { sameTree } from '../../syntax/walk.js';
import { describe, isBuiltin, isHelper, valuesOf } from '../known.js';
import type { ExpressionRule } from './rule.js';

export const dropNeedlessTrim: ExpressionRule = (node, lookup) => {
  if (node.kind !== 'call') return undefined;
  const type = isHelper(node, 'unpadded') ? 'citext' : isBuiltin(node, 'rtrim') ? 'text' : undefined;
  const [text, other] = type ? valuesOf(node) : [];
  if (!text || other) return undefined;
  const known = describe(text, lookup);
  return known.type === type && known.trimmed ? text : undefined;
};

/** A key was sought both with and without its trailing blanks. */
export const dropRepeatedItem: ExpressionRule = (node) => {
  const [first, second, other] = node.kind === 'in' && Array.isArray(node.items) ? node.items : [];
  if (node.kind !== 'in' || first?.kind !== 'variable' || other || !sameTree(first, second)) return undefined;
  return make.binary(node.operand, node.negated ? '<>' : '=', first);
};

/** Case makes no difference to a comparison with a text that has no letter, so PostgreSQL's own trim will do. */
export const trimWithoutCase: ExpressionRule = (node) => {
  if (node.kind !== 'binary' || (node.operator !== '=' && node.operator !== '<>')) return undefined;
  const { left, right } = node;
  if (!isHelper(left, 'unpadded') || right.kind !== 'string' || !/^[ -@[-`{-~]*$/.test(right.value))
    return undefined;
  const [text] = valuesOf(left) as [pg.Expression];
  return {
    ...node,
    left: isBuiltin(text, 'rtrim', 'btrim') && text.arguments.length === 1 ? text : make.call('rtrim', text),
  };
};
