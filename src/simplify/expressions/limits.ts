import { describe, isHelper, valuesOf } from '../known.js';
import type { ExpressionRule } from './rule.js';

/** The `*` for a number that is too long for its text, where it never is. */
export const dropOverflowMark: ExpressionRule = (node, lookup) => {
  const [digits, width] = node.kind === 'call' && isHelper(node, 'number_in_width') ? valuesOf(node) : [];
  if (!digits || width?.kind !== 'number') return undefined;
  const { type, length = Infinity } = describe(digits, lookup);
  return type === 'text' && length <= Number(width.value) ? digits : undefined;
};
