/** Gives a flat list of terms and operators the shape that both dialects' precedence gives it. */
import type { Span } from '../../diagnostics/span.js';
import type * as source from '../../syntax/index.js';
import { joinSpans, required } from './nodes.js';

/** An operator's lower-cased words and its right operand; a test such as `IS NULL` has `apply` instead. */
export type Link =
  | { words: string; negations: number; operand: source.Expression }
  | { apply: (operand: source.Expression) => source.Expression };

const OR = 1;
const AND = 2;
const NOT = 3;
const COMPARISON = 4;

const PRECEDENCE: Record<string, number> = {
  or: OR,
  and: AND,
  escape: 0,
  ...Object.fromEntries(['+', '-', '||', '&', '|', '^', '<<', '>>'].map((operator) => [operator, 5])),
  ...Object.fromEntries(['*', '/', '%', 'mod'].map((operator) => [operator, 6])),
  '**': 7,
  'at time zone': 8,
  collate: 9,
};

const COMPARISONS: Record<string, source.ComparisonOperator> = {
  '!=': '<>',
  '^=': '<>',
  '~=': '<>',
  '!<': '>=',
  '!>': '<=',
};

/** Rows of the right operand of `IN`, `ANY` and `ALL` keep their parentheses. */
export const parenthesized = new WeakSet<source.Expression>();

function precedenceOf(link: Link): number {
  if ('apply' in link) return COMPARISON;
  return link.words.startsWith('multiset') ? 5 : (PRECEDENCE[link.words] ?? COMPARISON);
}

/** `negations` counts the `NOT` before the first operand, which bind more loosely than comparisons. */
export function climb(first: source.Expression, negations: number, links: Link[]): source.Expression {
  let at = 0;
  const operandOf = (
    link: { operand: source.Expression; negations: number },
    least: number,
  ): source.Expression => {
    let left = link.operand;
    if (link.negations > 0) {
      const operand = operandOf({ operand: left, negations: link.negations - 1 }, NOT);
      left = { kind: 'not', span: operand.span, operand };
    }
    for (let next = links[at]; next && precedenceOf(next) >= least; next = links[at]) {
      at++;
      left =
        'apply' in next
          ? next.apply(left)
          : combine(left, next.words, operandOf(next, precedenceOf(next) + 1), second);
    }
    return left;
  };
  const second = (words: string): source.Expression | undefined => {
    const next = links[at];
    if (!next || 'apply' in next || next.words !== words) return undefined;
    at++;
    return operandOf(next, COMPARISON + 1);
  };
  return operandOf({ operand: first, negations }, 0);
}

function combine(
  left: source.Expression,
  words: string,
  right: source.Expression,
  second: (words: string) => source.Expression | undefined,
): source.Expression {
  const span = joinSpans(left.span, right.span);
  const negated = words.startsWith('not ');
  const [operator = '', ...more] = (negated ? words.slice(4) : words).split(' ');
  switch (operator) {
    case 'and':
    case 'or':
      if (left.kind !== 'logical' || left.operator !== operator || parenthesized.has(left))
        return { kind: 'logical', span, operator, operands: [left, right] };
      left.operands.push(right);
      left.span = span;
      return left;
    case 'between': {
      const high = second('and') ?? right;
      return { kind: 'between', span: joinSpans(span, high.span), operand: left, negated, low: right, high };
    }
    case 'like':
    case 'like2':
    case 'like4':
    case 'likec':
      return { kind: 'like', span, operand: left, negated, pattern: right, escape: second('escape') };
    case 'in':
      if (right.kind === 'subquery')
        return { kind: 'inQuery', span, operand: left, negated, query: right.query };
      return { kind: 'inList', span, operand: left, negated, items: candidates(left, right) };
    case 'member':
    case 'submultiset':
      return { kind: 'test', span, test: `${operator} of`, operand: left, negated, collection: right };
    case 'multiset':
      return {
        kind: 'multisetOperation',
        span,
        operator: more[0] as 'union',
        distinct: more[1] === 'distinct',
        left,
        right,
      };
    case 'is':
      return { kind: 'comparison', span, operator: words as source.ComparisonOperator, left, right };
    case 'at':
      return { kind: 'atTimeZone', span, operand: left, zone: right };
    case 'collate':
      return right.kind === 'name'
        ? { kind: 'collate', span, operand: left, collation: required(right.parts[0]) }
        : left;
    case '**':
      // A leading sign belongs to the power, and not to its base.
      return left.kind === 'unary' && !parenthesized.has(left)
        ? { ...left, span, operand: combine(left.operand, words, right, second) }
        : { kind: 'binary', span, operator, left, right };
    default:
      if (words in PRECEDENCE)
        return {
          kind: 'binary',
          span,
          operator: (words === 'mod' ? '%' : words) as source.BinaryOperator,
          left,
          right,
        };
      return comparison(left, words, right, span);
  }
}

/** In `(a, b) IN ((1, 2))` the one candidate is a row. */
function candidates(left: source.Expression, right: source.Expression): source.Expression[] {
  if (right.kind !== 'row') return [right];
  return left.kind === 'row' && right.items[0]?.kind !== 'row' ? [right] : right.items;
}

function comparison(
  left: source.Expression,
  words: string,
  right: source.Expression,
  span: Span,
): source.Expression {
  const quantifier = ['any', 'some', 'all'].find((each) => words.endsWith(each));
  const symbol = words.slice(0, words.length - (quantifier?.length ?? 0)).replace(/\s/g, '');
  const operator = COMPARISONS[symbol] ?? (symbol as source.ComparisonOperator);
  if (!quantifier) return { kind: 'comparison', span, operator, left, right };
  const set = right.kind === 'subquery' ? right.query : candidates(left, right);
  return {
    kind: 'quantified',
    span,
    operator,
    quantifier: quantifier === 'all' ? 'all' : 'any',
    left,
    right: set,
  };
}

/** What stands in one pair of parentheses. */
export function enclosed(items: source.Expression[], span: Span): source.Expression {
  const [only] = items;
  const inner: source.Expression =
    only && items.length === 1 ? { ...only, span } : { kind: 'row', span, items };
  parenthesized.add(inner);
  return inner;
}

/** `ROLLUP (...)` and `CUBE (...)` are parsed as calls, and so is `GROUPING SETS`. */
export function groupingOf(node: source.Expression): source.Expression | source.Grouping {
  const form = node.kind === 'call' ? node.name[0]?.name : undefined;
  if (node.kind !== 'call' || (form !== 'rollup' && form !== 'cube' && form !== 'grouping sets')) return node;
  return {
    kind: 'grouping',
    span: node.span,
    form,
    items: node.arguments.map(({ value }) => groupingOf(value)),
  };
}
