import { required } from './nodes.js';

/**
 * Gives a flat list `a op b op c` its shape. A higher precedence binds tighter, and equal ones group from
 * the left. It does not recurse, so a chain of any length is safe.
 */
export function foldOperators<Operand, Operator>(
  operands: readonly Operand[],
  operators: readonly Operator[],
  precedenceOf: (operator: Operator) => number,
  combine: (left: Operand, operator: Operator, right: Operand) => Operand,
): Operand {
  const pending: { left: Operand; operator: Operator; precedence: number }[] = [];
  let right = required(operands[0]);
  const reduceDownTo = (precedence: number): void => {
    for (let top = pending.at(-1); top && top.precedence >= precedence; top = pending.at(-1)) {
      right = combine(top.left, top.operator, right);
      pending.pop();
    }
  };
  operators.forEach((operator, index) => {
    const precedence = precedenceOf(operator);
    reduceDownTo(precedence);
    pending.push({ left: right, operator, precedence });
    right = required(operands[index + 1]);
  });
  reduceDownTo(-Infinity);
  return right;
}
