import type { Span } from '../../diagnostics/span.js';
import type * as source from '../../syntax/index.js';
import * as tree from '../generated/oracle/OracleParser.js';
import { OracleParser as T } from '../generated/oracle/OracleParser.js';
import { tokenText } from '../shared/lexeme.js';
import { identifier, identifierOf, joinSpans, required, spanOf, wordsOf } from '../shared/nodes.js';
import { climb, enclosed, type Link } from '../shared/operators.js';
import { stringValue, typeName } from './names.js';
import { query } from './queries.js';
import { reference, withSuffix } from './references.js';

export function expression(context: tree.ExpressionContext): source.Expression {
  const parts = context.children ?? [];
  const first = parts[0] as tree.TermContext;
  const links: Link[] = [];
  for (let at = 1; at < parts.length; at++) {
    const part = parts[at];
    if (part instanceof tree.TestContext) links.push({ apply: (operand) => test(operand, part) });
    else {
      const right = parts[++at] as tree.TermContext;
      links.push({
        words: wordsOf(part as tree.OperatorContext),
        negations: negationsOf(right),
        operand: term(right),
      });
    }
  }
  return climb(term(first), negationsOf(first), links);
}

export function expressions(context: tree.ExpressionsContext | undefined): source.Expression[] {
  return context?.expression().map(expression) ?? [];
}

export function optional(context: tree.ExpressionContext | undefined): source.Expression | undefined {
  return context && expression(context);
}

function test(operand: source.Expression, context: tree.TestContext): source.Expression {
  const tested = {
    span: joinSpans(operand.span, spanOf(context)),
    operand,
    negated: context.NOT() !== undefined,
  };
  if (context.AT()) return { kind: 'atTimeZone', span: tested.span, operand };
  if (context.NULL()) return { kind: 'isNull', ...tested };
  const truth = context.TRUE() ?? context.FALSE();
  if (truth) {
    const right: source.Literal = {
      kind: 'literal',
      span: tested.span,
      type: 'boolean',
      value: wordsOf(truth),
    };
    return {
      kind: 'comparison',
      span: tested.span,
      operator: tested.negated ? 'is distinct from' : 'is not distinct from',
      left: operand,
      right,
    };
  }
  const name = context.OF()
    ? 'of type'
    : context.SET()
      ? 'a set'
      : wordsOf(context.WORD() ?? context.JSON() ?? required(context.EMPTY()));
  const types = context.typeName();
  const only = types.map(({ start }) =>
    context.ONLY().some(({ symbol }) => symbol.tokenIndex === start.tokenIndex - 1),
  );
  return { kind: 'test', ...tested, test: name as 'empty', types: types.map(typeName), only };
}

function negationsOf(context: tree.TermContext): number {
  return context._prefixes.filter((token) => token.type === T.NOT).length;
}

export function term(context: tree.TermContext): source.Expression {
  return context._prefixes.reduceRight(
    (operand, token): source.Expression => {
      const span = spanOf(token, context);
      if (token.type === T.NOT || token.type === T.INSTANTIATE) return operand;
      if (token.type === T.PLUS || token.type === T.DASH)
        return { kind: 'unary', span, operator: tokenText(token) as '-', operand };
      return { kind: 'hierarchyOperator', span, operator: wordsOf(token) as 'prior', operand };
    },
    primary(context.children?.at(-1)),
  );
}

export function primary(context: unknown): source.Expression {
  if (context instanceof tree.ReferenceContext) return reference(context);
  if (context instanceof tree.LiteralContext) return literal(context);
  if (context instanceof tree.ParenthesisContext) return parenthesis(context);
  if (context instanceof tree.SubqueryContext)
    return { kind: 'subquery', span: spanOf(context), query: query(context.query()) };
  if (context instanceof tree.ExistsContext)
    return { kind: 'exists', span: spanOf(context), query: query(context.subquery().query()) };
  if (context instanceof tree.CaseExpressionContext) {
    const branches = context._tests.map((when, index) => ({
      when: expression(when),
      then: expression(required(context._results[index])),
    }));
    return {
      kind: 'case',
      span: spanOf(context),
      operand: optional(context._operand),
      branches,
      otherwise: optional(context._otherwise),
    };
  }
  if (context instanceof tree.CastContext) {
    const [style, settings] = expressions(context.expressions());
    const cast: source.Cast = {
      kind: 'cast',
      span: spanOf(context),
      form: wordsOf(context.start) as 'cast',
      attempt: false,
      operand: expression(context._operand),
      type: typeName(context.typeName()),
      style,
      settings,
      onError: optional(context._onError),
    };
    return context.suffix().reduce(withSuffix, cast);
  }
  const sets = context as tree.GroupingSetsContext;
  return {
    kind: 'call',
    span: spanOf(sets),
    name: [identifier('grouping sets')],
    arguments: expressions(sets.parenthesis().expressions()).map((value) => ({ value })),
  };
}

function parenthesis(context: tree.ParenthesisContext): source.Expression {
  const [span, fields, field] = [spanOf(context), context.intervalFields(), context.name()];
  const [operand, supertype] = [enclosed(expressions(context.expressions()), span), context.typeName()];
  const inner: source.Expression = supertype
    ? { kind: 'cast', span, form: 'supertype', attempt: false, operand, type: typeName(supertype) }
    : operand;
  if (fields)
    return {
      kind: 'interval',
      span,
      value: inner,
      from: wordsOf(fields.start) as 'day',
      to: wordsOf(fields.name()) as 'second',
    };
  return field
    ? context.suffix().reduce(withSuffix, { kind: 'member', span, object: inner, name: identifierOf(field) })
    : inner;
}

function literalOf(span: Span, type: source.Literal['type'], value: string): source.Literal {
  return { kind: 'literal', span, type, value };
}

export function literal(context: tree.LiteralContext): source.Expression {
  const [span, { start }] = [spanOf(context), context];
  switch (start.type) {
    case T.NUMBER:
      return literalOf(span, 'number', tokenText(start));
    case T.STRING:
    case T.QUOTED_STRING:
      return literalOf(span, 'string', stringValue(start));
    case T.TRUE:
    case T.FALSE:
      return literalOf(span, 'boolean', wordsOf(start));
    case T.DATE:
    case T.TIMESTAMP:
      return literalOf(span, wordsOf(start) as 'date', stringValue(required(context.stop)));
    case T.INTERVAL: {
      const [from, to] = context.name().map(wordsOf) as [source.IntervalField, source.IntervalField?];
      return {
        kind: 'interval',
        span,
        value: literalOf(span, 'string', stringValue(required(context.STRING()).symbol)),
        from,
        to,
      };
    }
    case T.INQUIRY:
      return { kind: 'name', span, parts: [identifierOf(start)] };
    case T.DEFAULT:
      return { kind: 'default', span };
    default:
      return context.STAR() ? { kind: 'star', span, qualifier: [] } : literalOf(span, 'null', '');
  }
}

export function orderItems(items: tree.OrderItemContext[] | undefined): source.OrderItem[] {
  return (items ?? []).map((item) => ({
    value: expression(item.expression()),
    descending: item.DESC() !== undefined,
    nulls: item.NULLS() && (item.FIRST() ? 'first' : 'last'),
  }));
}
