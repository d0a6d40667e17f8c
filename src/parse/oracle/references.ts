/** A name, and what makes it a call, an element, a field or an attribute. */
import type { Span } from '../../diagnostics/span.js';
import type * as source from '../../syntax/index.js';
import type * as tree from '../generated/oracle/OracleParser.js';
import { OracleParser as T } from '../generated/oracle/OracleParser.js';
import { identifier, identifierOf, joinSpans, required, spanOf, wordsOf } from '../shared/nodes.js';
import { expression, expressions, optional, orderItems } from './expressions.js';
import { typeName } from './names.js';
import { query } from './queries.js';

export function reference(context: tree.ReferenceContext): source.Expression {
  const first = context.name() ?? required(context.NUMBER());
  const head: source.Expression = {
    kind: context.COLON() ? 'bind' : 'name',
    span: spanOf(context.start, first),
    parts: [identifierOf(first)],
  };
  return context.childCount === 1 ? head : context.suffix().reduce(withSuffix, head);
}

export function withSuffix(object: source.Expression, context: tree.SuffixContext): source.Expression {
  const span = joinSpans(object.span, spanOf(context));
  const [name, list, inner] = [context.name(), context.argumentList(), context.subquery()];
  if (list) return called(object, callParts(list.argument()), span);
  if (inner) return calledWithQuery(object, inner, span);
  const isDotted = object.kind === 'name' || object.kind === 'bind';
  switch (context.start.type) {
    case T.DOT:
      if (!name) return { kind: 'star', span, qualifier: isDotted ? object.parts : [] };
      return isDotted
        ? { kind: object.kind, span, parts: object.parts.concat(identifierOf(name)) }
        : { kind: 'member', span, object, name: identifierOf(name) };
    case T.PERCENT_SIGN:
      return { kind: 'attribute', span, object, attribute: wordsOf(required(name)) };
    case T.OUTER_JOIN:
      return object.kind === 'name' ? { kind: 'outerJoinMarker', span, column: object } : object;
    case T.AT_SIGN:
      return {
        kind: 'call',
        span,
        name: isDotted ? object.parts : [],
        arguments: [],
        databaseLink: identifier(wordsOf(context)),
      };
    default:
      return object.kind === 'call' ? { ...object, span, ...aggregateClause(object, context) } : object;
  }
}

function aggregateClause(call: source.Call, context: tree.SuffixContext): Partial<source.Call> {
  const [orderBy, name, spelled] = [
    orderItems(context.orderBy()?.orderItem()),
    context.name(),
    context.window(),
  ];
  if (context.WITHIN()) return { withinGroup: orderBy };
  if (context.KEEP()) return { keep: { end: context.FIRST() ? 'first' : 'last', orderBy } };
  if (context.OVER())
    return {
      over: spelled ? window(spelled) : { base: name && identifierOf(name), partitionBy: [], orderBy: [] },
    };
  return { modifiers: [...(call.modifiers ?? []), wordsOf(context)] };
}

export function window(context: tree.WindowContext): source.Window {
  const [base, frame] = [context.name(), context.frame()];
  const [start, end] = (frame?.frameBound() ?? []).map((bound): source.FrameBound => {
    const offset = bound.expression();
    const direction = bound.CURRENT() ? 'current row' : bound.PRECEDING() ? 'preceding' : 'following';
    return { direction, offset: offset && wordsOf(offset) !== 'unbounded' ? expression(offset) : undefined };
  });
  return {
    base: base && identifierOf(base),
    partitionBy: expressions(context.expressions()),
    orderBy: orderItems(context.orderBy()?.orderItem()),
    frame: frame && start && { unit: wordsOf(frame._unit) as 'rows', start, end },
  };
}

type CallParts = Pick<
  source.Call,
  'arguments' | 'distinct' | 'modifiers' | 'withinGroup' | 'onError' | 'onEmpty' | 'returning'
>;

export function callParts(contexts: tree.ArgumentContext[]): CallParts {
  const parts: CallParts = { arguments: [] };
  for (const context of contexts) {
    const name = context.ARGUMENT_NAME();
    let argument: source.Argument = {
      value: expression(context.expression()),
      name: name && identifierOf(name),
    };
    parts.arguments.push(argument);
    // After a name, the grammar takes `IGNORE NULLS` for a part of it.
    if (context.expression().stop?.type === T.NULLS)
      (parts.modifiers ??= []).push(wordsOf(context.expression()).split(' ').slice(-2).join(' '));
    for (const prefix of context._prefixes) {
      if (prefix.type === T.ARGUMENT_PREFIX) (parts.modifiers ??= []).push(wordsOf(prefix));
      else if (prefix.type !== T.ALL) parts.distinct = true;
    }
    const clauses = context.argumentClause();
    for (const [index, clause] of clauses.entries()) {
      const [value, type, order] = [optional(clause.expression()), clause.typeName(), clause.orderBy()];
      if (value && clause.DEFAULT()) parts[clauses[index + 2]?.EMPTY() ? 'onEmpty' : 'onError'] = value;
      else if (value) {
        const isValue = clause.start.type === T.COLON || clause.start.type === T.VALUE;
        argument = { value, keyword: isValue ? 'value' : wordsOf(clause.start) };
        parts.arguments.push(argument);
      } else if (clause.FORMAT()) argument.isJson = true;
      else if (order) parts.withinGroup = orderItems(order.orderItem());
      else if (!type) (parts.modifiers ??= []).push(wordsOf(clause));
      else {
        parts.returning = typeName(type);
        if (clause.AS()) argument.alias = identifierOf(type);
      }
    }
  }
  // A list that was pushed to keeps room for sixteen more.
  parts.arguments = parts.arguments.slice();
  return parts;
}

export function called(callee: source.Expression, parts: CallParts, span: Span): source.Expression {
  if (callee.kind === 'call' && callee.databaseLink) return { ...callee, ...parts, span };
  if (callee.kind === 'member' && !callee.arguments) return { ...callee, span, arguments: parts.arguments };
  if (callee.kind !== 'name')
    return { kind: 'subscript', span, object: callee, index: parts.arguments[0]?.value ?? callee };
  const isOfSequence =
    callee.parts.length > 1 && ['nextval', 'currval'].includes(callee.parts.at(-1)?.name ?? '');
  if (isOfSequence && parts.arguments.length === 0) return { ...callee, span };
  // `TRIM(c FROM s)` is given with its subject first.
  if (callee.parts[0]?.name === 'trim') parts.arguments.reverse();
  return { kind: 'call', span, name: callee.parts, ...parts };
}

export function calledWithQuery(
  callee: source.Expression,
  context: tree.SubqueryContext,
  span: Span,
): source.Expression {
  const inner = query(context.query());
  const form = callee.kind === 'name' ? callee.parts[0]?.name : undefined;
  if (form === 'cursor' || form === 'multiset') return { kind: 'queryValue', span, form, query: inner };
  return called(callee, { arguments: [{ value: { kind: 'subquery', span, query: inner } }] }, span);
}
