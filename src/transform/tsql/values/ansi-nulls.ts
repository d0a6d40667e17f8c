/** Under `SET ANSI_NULLS OFF`, `=` and `<>` with NULL, or with a variable that is NULL, test for NULL. */
import * as make from '../../../postgres/build.js';
import type * as source from '../../../syntax/index.js';
import { type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { compare } from '../../shared/expressions/comparisons.js';
import { condition } from '../../shared/expressions/values.js';
import { scriptSetting } from '../set-options.js';

/** A routine keeps the setting under which it was created. */
function isOff(context: Context): boolean {
  return scriptSetting('ansi_nulls', context) === 'off';
}

/** `IN` stands for a comparison with each item. */
function listComparison(
  { span, operand: left, items, negated }: source.InList,
  context: Context,
): Value | undefined {
  const mayBeNull = (each: source.Expression): boolean =>
    each.kind === 'variable' || (each.kind === 'literal' && each.type === 'null');
  if (!isOff(context) || ![left, ...items].some(mayBeNull)) return undefined;
  const operands = items.map((right): source.Expression => ({
    kind: 'comparison',
    span,
    operator: negated ? '<>' : '=',
    left,
    right,
  }));
  return convertExpression({ kind: 'logical', span, operator: negated ? 'and' : 'or', operands }, context);
}

export function nullComparison(node: source.Expression, context: Context): Value | undefined {
  if (node.kind === 'inList') return listComparison(node, context);
  if (node.kind !== 'comparison' || (node.operator !== '=' && node.operator !== '<>') || !isOff(context))
    return undefined;
  const [left, right] = [convertExpression(node.left, context), convertExpression(node.right, context)];
  const negated = node.operator === '<>';
  if (right.type.kind === 'null' || left.type.kind === 'null')
    return condition(make.isNull((right.type.kind === 'null' ? left : right).expression, negated));
  const test = compare(left, node.operator, right, context);
  const sides = [
    [node.right, right, left],
    [node.left, left, right],
  ] as const;
  const ofNull = sides.flatMap(([side, variable, other]) =>
    side.kind === 'variable' && !variable.notNull && (negated || !other.notNull)
      ? [make.and(make.isNull(variable.expression), make.isNull(other.expression, negated))]
      : [],
  );
  return condition(make.or(test, ...(negated ? ofNull : ofNull.slice(0, 1))));
}
