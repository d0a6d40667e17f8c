/** Infix operators, and the brackets that their operands need. */
import type * as pg from '../tree/index.js';
import { expression } from './expressions.js';
import { concat, enclosed, group, indent, line, shortText, type Doc } from './layout.js';
import { LEVEL, levelOf } from './precedence.js';

type Binary = Extract<pg.Expression, { kind: 'binary' }>;
type Logical = Extract<pg.Expression, { kind: 'logical' }>;

export function bracketed(node: pg.Expression): Doc {
  if (node.kind === 'logical') return enclosed(logicalChain(node));
  return concat('(', expression(node), ')');
}

/** Bracketed if it binds more loosely than `least`. */
export function operand(node: pg.Expression, least: number): Doc {
  return levelOf(node) < least ? bracketed(node) : expression(node);
}

/** An operand of a comparison or a test. */
export function compared(node: pg.Expression): Doc {
  return operand(node, LEVEL.otherOperator);
}

/** Like `operand`, for the places where PostgreSQL's grammar has no `COLLATE` and no `AT TIME ZONE`. */
export function restrictedOperand(node: pg.Expression, least: number): Doc {
  const level = levelOf(node);
  return level === LEVEL.timeZone || level === LEVEL.collate ? bracketed(node) : operand(node, least);
}

/** Whether the left operand can stand in one unbracketed chain with its parent. */
function continuesChain(left: pg.Expression, parent: Binary, level: number): left is Binary {
  if (left.kind !== 'binary' || levelOf(left) !== level) return false;
  if (level === LEVEL.otherOperator) return left.operator === parent.operator;
  return level === LEVEL.addition || level === LEVEL.multiplication;
}

/** Few readers know how `||` and its like rank against arithmetic, so their operands always show it. */
function chainOperand(node: pg.Expression, level: number): Doc {
  if (level < LEVEL.otherOperator) return compared(node);
  return restrictedOperand(node, level === LEVEL.otherOperator ? LEVEL.sign : level + 1);
}

function opensBracket(node: pg.Expression): boolean {
  return node.kind === 'subquery' || node.kind === 'call' || node.kind === 'case';
}

/** Loops down the left side, since generated code joins thousands of strings. */
export function binary(node: Binary): Doc {
  const level = levelOf(node);
  const links = [node];
  let first = node;
  while (continuesChain(first.left, first, level)) {
    first = first.left;
    links.push(first);
  }
  const head = chainOperand(first.left, level);
  const rest = links
    .reverse()
    .map((link) => concat(link.operator.toUpperCase(), ' ', chainOperand(link.right, level)));
  const text = shortText([head, ...rest], ' ');
  if (text !== undefined) return text;
  // A comparison breaks inside its operands' own brackets, and keeps a short right side on their last line.
  const isComparison = level < LEVEL.otherOperator;
  if (isComparison && (opensBracket(node.right) || shortText(rest) !== undefined)) return [head, ' ', rest];
  return group([head, indent(rest.map((part) => [line, part]))]);
}

function logicalChain(node: Logical): Doc {
  const keyword = `${node.operator.toUpperCase()} `;
  return node.operands.map((part, index) => {
    // `AND` inside `OR` is bracketed for the reader's sake.
    const doc =
      part.kind === 'logical' && part.operator === node.operator
        ? logicalChain(part)
        : operand(part, LEVEL.not);
    return index === 0 ? doc : [line, keyword, doc];
  });
}

export function logical(node: Logical): Doc {
  return group(indent(logicalChain(node)));
}
