import type { Span } from '../../diagnostics/span.js';
import type * as source from '../../syntax/index.js';
import * as tree from '../generated/tsql/TsqlParser.js';
import { TsqlParser as T } from '../generated/tsql/TsqlParser.js';
import { tokenText } from '../shared/lexeme.js';
import { identifier, identifierOf, joinSpans, required, spanOf, wordsOf } from '../shared/nodes.js';
import { climb, enclosed, type Link } from '../shared/operators.js';
import { objectName, stringValue, typeName, variable } from './names.js';
import { query } from './queries.js';

/** `skipped` leaves out so many terms from the start, with their operators: the targets of an assignment. */
export function expression(context: tree.ExpressionContext, skipped = 0): source.Expression {
  const parts = (context.children ?? []).slice(skipped * 2);
  const first = parts[0] as tree.TermContext;
  const links: Link[] = [];
  for (let at = 1; at < parts.length; at++) {
    const part = parts[at];
    if (part instanceof tree.TestContext) {
      const negated = part.NOT() !== undefined;
      links.push({
        apply: (operand) => ({
          kind: 'isNull',
          span: joinSpans(operand.span, spanOf(part)),
          operand,
          negated,
        }),
      });
    } else {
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
  return context?.expression().map((each) => expression(each)) ?? [];
}

export function optional(context: tree.ExpressionContext | undefined): source.Expression | undefined {
  return context && expression(context);
}

function negationsOf(context: tree.TermContext): number {
  return context._prefixes.filter((token) => token.type === T.NOT).length;
}

export function term(context: tree.TermContext): source.Expression {
  const primaryContext = context.primary();
  const operand = primaryContext
    ? context.suffix().reduce(withSuffix, primary(primaryContext))
    : atom(required(context.atom()));
  return context._prefixes.reduceRight<source.Expression>(
    (inner, token) =>
      token.type === T.NOT
        ? inner
        : { kind: 'unary', span: spanOf(token, context), operator: tokenText(token) as '-', operand: inner },
    operand,
  );
}

export function atom(context: tree.AtomContext): source.Expression {
  const span = spanOf(context);
  const text = tokenText(context.start);
  const literal = (type: source.Literal['type'], value: string): source.Literal => ({
    kind: 'literal',
    span,
    type,
    value,
  });
  switch (context.start.type) {
    case T.NUMBER:
      return literal('number', text);
    case T.STRING:
      return literal(/^n/i.test(text) ? 'nationalString' : 'string', stringValue(context.start));
    case T.MONEY:
      return literal('money', text.slice(1));
    case T.BINARY:
      return literal('binary', text.slice(2));
    case T.NULL:
      return literal('null', '');
    default:
      return context.DEFAULT() ? { kind: 'default', span } : { kind: 'star', span, qualifier: [] };
  }
}

function primary(context: tree.PrimaryContext): source.Expression {
  const span = spanOf(context);
  if (context instanceof tree.NamePrimaryContext)
    return { kind: 'name', span, parts: [identifierOf(context)] };
  if (context instanceof tree.VariablePrimaryContext) return variable(context.start);
  if (context instanceof tree.ParenthesisContext) return enclosed(expressions(context.expressions()), span);
  if (context instanceof tree.QueryPrimaryContext)
    return { kind: context.EXISTS() ? 'exists' : 'subquery', span, query: query(context.subquery().query()) };
  if (context instanceof tree.EnclosedExistsContext) {
    const inner = expression(context.expression());
    return inner.kind === 'subquery' ? { ...inner, kind: 'exists' } : inner;
  }
  if (context instanceof tree.CasePrimaryContext) {
    const branches = context._tests.map((test, index) => ({
      when: expression(test),
      then: expression(required(context._results[index])),
    }));
    return {
      kind: 'case',
      span,
      operand: optional(context._operand),
      branches,
      otherwise: optional(context._otherwise),
    };
  }
  if (context instanceof tree.CastPrimaryContext || context instanceof tree.ConvertPrimaryContext) {
    const keyword = wordsOf(context.start);
    const [operand, style] = context.expression().map((each) => expression(each));
    const form = keyword.replace('try_', '') as 'cast';
    return {
      kind: 'cast',
      span,
      form,
      attempt: keyword !== form,
      operand: required(operand),
      type: typeName(context.typeName()),
      style,
    };
  }
  if (context instanceof tree.OdbcPrimaryContext) return odbcEscape(context);
  if (context instanceof tree.NextValuePrimaryContext)
    return { kind: 'nextValue', span, sequence: objectName(context.objectName()) };
  const sets = expressions((context as tree.GroupingSetsContext).expressions());
  return {
    kind: 'call',
    span,
    name: [identifier('grouping sets')],
    arguments: sets.map((value) => ({ value })),
  };
}

export function withSuffix(object: source.Expression, context: tree.SuffixContext): source.Expression {
  const span = joinSpans(object.span, spanOf(context));
  const list = context.argumentList();
  if (list) return called(object, list, span);
  if (context.WITHIN())
    return object.kind === 'call' ? { ...object, span, withinGroup: orderBy(context.orderBy()) } : object;
  if (context.NULL_TREATMENT())
    return object.kind === 'call'
      ? {
          ...object,
          span,
          modifiers: [
            `${tokenText(context.start).slice(0, 1).toLowerCase() === 'i' ? 'ignore' : 'respect'} nulls`,
          ],
        }
      : object;
  if (context.OVER()) {
    const spelled = context.window();
    const over = spelled
      ? window(spelled)
      : { base: identifierOf(required(context.name())), partitionBy: [], orderBy: [] };
    return object.kind === 'call' || object.kind === 'nextValue' ? { ...object, span, over } : object;
  }
  const name = context.name();
  if (!name) return { kind: 'star', span, qualifier: object.kind === 'name' ? object.parts : [] };
  if (object.kind !== 'name' || context.SCOPE())
    return { kind: 'member', span, object, name: identifierOf(name), static: context.SCOPE() !== undefined };
  const skippedSchema = context.DOT().length > 1 ? [identifier('dbo')] : [];
  return { kind: 'name', span, parts: [...object.parts, ...skippedSchema, identifierOf(name)] };
}

export function called(
  callee: source.Expression,
  context: tree.ArgumentListContext,
  span: Span,
): source.Expression {
  const values = context.expression().map((each) => ({ value: expression(each) }));
  if (callee.kind !== 'name')
    return callee.kind === 'member' ? { ...callee, span, arguments: values } : callee;
  const side = context.TRIM_SIDE();
  const trimming = side && { leading: 'ltrim', trailing: 'rtrim' }[wordsOf(side)];
  return {
    kind: 'call',
    span,
    name: trimming ? [identifier(trimming)] : callee.parts,
    arguments: context.FROM().length > 0 ? values.reverse() : values,
    distinct: context.DISTINCT() ? true : undefined,
    withinGroup: context.orderBy() && orderBy(context.orderBy()),
    modifiers: context._onNull && [`${wordsOf(context._onNull)} on null`],
  };
}

export function window(context: tree.WindowContext): source.Window {
  return {
    base: context._base && identifierOf(context._base),
    partitionBy: expressions(context.expressions()),
    orderBy: orderBy(context.orderBy()),
    frame: frame(context.frame()),
  };
}

/** ODBC's names for functions that T-SQL has under another. */
const ODBC_FUNCTIONS: Record<string, string> = {
  now: 'getdate',
  ucase: 'upper',
  lcase: 'lower',
  length: 'len',
  ifnull: 'isnull',
  locate: 'charindex',
  dayofmonth: 'day',
  database: 'db_name',
};

/** `{fn f(...)}` is the call, and `{d '...'}`, `{t '...'}` and `{ts '...'}` are of the type `datetime`. */
function odbcEscape(context: tree.OdbcPrimaryContext): source.Expression {
  const [span, form, operand] = [spanOf(context), wordsOf(context.WORD()), expression(context.expression())];
  if (form === 'fn') {
    const name = operand.kind === 'call' ? ODBC_FUNCTIONS[operand.name[0]?.name ?? ''] : undefined;
    return name && operand.kind === 'call' ? { ...operand, name: [identifier(name)] } : operand;
  }
  const name = form === 'guid' ? 'uniqueidentifier' : 'datetime';
  return {
    kind: 'cast',
    span,
    form: 'cast',
    attempt: false,
    operand,
    type: { kind: 'namedType', span, qualifier: [], name, arguments: [] },
  };
}

function frame(context: tree.FrameContext | undefined): source.Window['frame'] {
  const [start, end] = (context?.frameBound() ?? []).map((bound): source.FrameBound => {
    const count = bound.NUMBER();
    const direction = bound.CURRENT() ? 'current row' : bound.PRECEDING() ? 'preceding' : 'following';
    return {
      direction,
      offset: count && { kind: 'literal', span: spanOf(count), type: 'number', value: wordsOf(count) },
    };
  });
  return start && { unit: context?.ROWS() ? 'rows' : 'range', start, end };
}

export function orderBy(
  context: tree.OrderByContext | tree.IndexKeysContext | undefined,
): source.OrderItem[] {
  return (
    context
      ?.orderItem()
      .map((item) => ({ value: expression(item.expression()), descending: item.DESC() !== undefined })) ?? []
  );
}

/** The target and the operator of an expression that starts as an assignment does, after `skipped` others. */
export function assignmentOf(
  context: tree.ExpressionContext,
  skipped = 0,
): { target: source.Expression; operator?: source.BinaryOperator } | undefined {
  const operator = context.children?.[skipped * 2 + 1];
  if (
    !(operator instanceof tree.OperatorContext) ||
    !(operator.EQUAL() ?? operator.COMPOUND()) ||
    operator.childCount > 1
  )
    return undefined;
  const compound = wordsOf(operator).slice(0, -1) as source.BinaryOperator | '';
  return { target: term(context.term(skipped)), operator: compound || undefined };
}
