/** The statements that hold no others. */
import type * as source from '../../syntax/index.js';
import type * as tsql from '../../syntax/tsql.js';
import * as tree from '../generated/tsql/TsqlParser.js';
import { tokenText } from '../shared/lexeme.js';
import { identifier, identifierOf, required, spanOf, tokensOf, wordsOf } from '../shared/nodes.js';
import { atom, expression, expressions, optional, term, withSuffix } from './expressions.js';
import { objectName, plainName, stringValue, typeName, variable, variableName } from './names.js';
import { otherTokens } from './prepare.js';
import { query } from './queries.js';
import { tableElements } from './table-elements.js';

export function cursorName(context: tree.CursorNameContext): tsql.CursorName {
  const name = context.name().at(-1);
  return name ? plainName(name, spanOf(context)) : variable(context.start);
}

/** The value of an argument or a default, where a bare word is a string. */
export function constant(
  context: tree.ExecuteArgumentContext | tree.ParameterContext,
): source.Expression | undefined {
  const [value, word] = [context.atom(), context.name()];
  if (word) return { kind: 'literal', span: spanOf(word), type: 'string', value: identifierOf(word).written };
  return (
    value &&
    (context.DASH()
      ? { kind: 'unary', span: spanOf(value), operator: '-', operand: atom(value) }
      : atom(value))
  );
}

export function execute(context: tree.ExecuteContext): tsql.Execute | tsql.ExecuteString {
  const span = spanOf(context);
  const options = context
    .executeOption()
    .map((each) => ({ span: spanOf(each), name: each.WORD().map(wordsOf).join(' ') }));
  const [name, [text]] = [context.objectName(), expressions(context.expressions())];
  if (text)
    return {
      kind: 'executeString',
      span,
      text,
      options: [
        ...options,
        ...(name ? [{ span, name: 'at' }] : []),
        ...(context.AS() ? [{ span, name: 'as user' }] : []),
      ],
    };
  const values = context.executeArgument().map((each): tsql.ExecuteArgument => ({
    kind: 'executeArgument',
    span: spanOf(each),
    name: each._parameterName && variableName(each._parameterName),
    value: constant(each) ?? variable(each._value),
    output: (each.OUT() ?? each.OUTPUT()) !== undefined,
  }));
  const procedure = name ? objectName(name) : variable(context._procedureVariable);
  return {
    kind: 'execute',
    span,
    procedure,
    returnCode: context._returnCode && variable(context._returnCode),
    arguments: values,
    options,
  };
}

/** `sp_addtype` is the old spelling of `CREATE TYPE ... FROM`. */
function asAliasType(call: tsql.Execute | tsql.ExecuteString): tsql.Statement {
  if (call.kind !== 'execute' || 'kind' in call.procedure || call.procedure.name.name !== 'sp_addtype')
    return call;
  const [name, type] = call.arguments.map(({ value }) =>
    value.kind === 'literal' ? value.value : undefined,
  );
  const [base, ...sizes] =
    type
      ?.toLowerCase()
      .split(/[\s(,)]+/)
      .filter(Boolean) ?? [];
  if (!name || !base) return call;
  const { span } = call;
  return {
    kind: 'createAliasType',
    span,
    name: { span, name: identifier(name) },
    base: { kind: 'namedType', span, qualifier: [], name: base, arguments: sizes.map(Number) },
  };
}

function cursorDefinition(
  cursor: tsql.CursorName,
  context: tree.CursorDefinitionContext,
  more: string[],
): Omit<tsql.DeclareCursor, 'span'> {
  const inner = context.query();
  return {
    kind: 'declareCursor',
    cursor,
    options: [...more, ...context.name().map(wordsOf)],
    query: query(inner),
  };
}

function declare(context: tree.DeclareStatementContext): tsql.Statement {
  const span = spanOf(context);
  const [cursor, [name, ...options]] = [context.cursorDefinition(), context.name()];
  if (cursor && name)
    return {
      span,
      ...cursorDefinition(plainName(name, span), cursor, options.map(wordsOf)),
    };
  const variables = context.declaration().map((each): tsql.Declare['variables'][number] => {
    const [named, table] = [
      { span: spanOf(each), name: variableName(each.VARIABLE()) },
      each.tableElements(),
    ];
    if (table)
      return { kind: 'tableVariableDeclaration', ...named, table: tableElements(table.tableElement()) };
    return {
      kind: 'variableDeclaration',
      ...named,
      type: typeName(required(each.typeName())),
      value: optional(each.expression()),
    };
  });
  return { kind: 'declare', span, variables };
}

function setVariable(context: tree.SetVariableContext): tsql.Statement {
  const [span, target, cursor, compound] = [
    spanOf(context),
    variable(context.VARIABLE()),
    context.cursorDefinition(),
    context.COMPOUND(),
  ];
  if (cursor) return { span, ...cursorDefinition(target, cursor, []) };
  const value = optional(context.expression());
  const operator = compound && (wordsOf(compound).slice(0, -1) as source.BinaryOperator);
  return {
    kind: 'setVariable',
    span,
    variable: target,
    operator,
    mutator: !value,
    value: value ?? context.suffix().reduce(withSuffix, target),
  };
}

function setOption(context: tree.SetOptionContext): tsql.SetOption {
  const span = spanOf(context);
  const options = context.setting().map(wordsOf);
  const values = context.settingValue();
  const [first, last] = [values[0], values.at(-1)];
  if (options[0]?.startsWith('tran'))
    return {
      kind: 'setOption',
      span,
      options: ['transaction isolation level'],
      value: values.slice(2).map(wordsOf).join(' '),
    };
  const table = options[0] === 'identity_insert' ? first?.objectName() : undefined;
  const [name, text] = [last?.VARIABLE(), last?.STRING()];
  const sign = first?.DASH() ? '-' : '';
  const value = name
    ? variable(name)
    : text
      ? stringValue(text).toLowerCase()
      : last
        ? sign + wordsOf(last)
        : '';
  return { kind: 'setOption', span, options, value, table: table && objectName(table) };
}

function raiseError(context: tree.RaiseStatementContext): tsql.RaiseError {
  const span = spanOf(context);
  const number = (value: string): source.Literal => ({ kind: 'literal', span, type: 'number', value });
  const [
    message = expression(required(context.expression())),
    severity = number('16'),
    state = number('1'),
    ...rest
  ] = expressions(context.expressions());
  const old = context.atom();
  return {
    kind: 'raiseError',
    span,
    message,
    number: old && atom(old),
    severity,
    state,
    arguments: rest,
    options: context.name().map(wordsOf),
  };
}

function transaction(context: tree.BeginTransactionContext | tree.EndTransactionContext): tsql.Transaction {
  const [span, word, held] = [spanOf(context), context.name(), context.VARIABLE()];
  const name: tsql.Transaction['name'] = word ? plainName(word, span) : held && variable(held);
  return { kind: 'transaction', span, action: wordsOf(context.start) as 'begin', name };
}

function other(context: tree.OtherStatementContext): source.OtherStatement {
  const words = (otherTokens.get(context.start) ?? []).map((token) =>
    tokenText(token).endsWith("'") ? tokenText(token) : identifierOf(token).name,
  );
  return {
    kind: 'other',
    span: spanOf(context),
    keywords: words.slice(0, 2).join(' '),
    rest: words.slice(2),
  };
}

export function simpleStatement(context: tree.StatementContext): tsql.Statement {
  const span = spanOf(context);
  if (context instanceof tree.DeclareStatementContext) return declare(context);
  if (context instanceof tree.SetVariableContext) return setVariable(context);
  if (context instanceof tree.SetOptionContext) return setOption(context);
  if (context instanceof tree.ExecuteStatementContext) return asAliasType(execute(context.execute()));
  if (context instanceof tree.ReturnStatementContext)
    return { kind: 'return', span, value: optional(context.expression()) };
  if (context instanceof tree.PrintStatementContext)
    return { kind: 'print', span, value: expression(context.expression()) };
  if (context instanceof tree.RaiseStatementContext) return raiseError(context);
  if (context instanceof tree.BeginTransactionContext || context instanceof tree.EndTransactionContext)
    return transaction(context);
  if (context instanceof tree.CursorStatementContext)
    return { kind: wordsOf(context.start) as 'open', span, cursor: cursorName(context.cursorName()) };
  if (context instanceof tree.WaitStatementContext)
    return {
      kind: 'waitFor',
      span,
      form: wordsOf(context.WORD()) as 'delay',
      value: expression(context.expression()),
    };
  if (context instanceof tree.UseStatementContext)
    return { kind: 'use', span, database: identifierOf(context.name()) };
  if (context instanceof tree.LabelStatementContext)
    return {
      kind: 'label',
      span,
      name: identifier(tokensOf(context).map(tokenText).join('').slice(0, -1).trim()),
    };
  if (context instanceof tree.JumpStatementContext) {
    const label = context.name();
    return label
      ? { kind: 'goto', span, label: identifierOf(label) }
      : { kind: context.BREAK() ? 'break' : 'continue', span };
  }
  if (context instanceof tree.ThrowStatementContext) {
    const [number, message, state] = expressions(context.expressions());
    return { kind: 'throw', span, error: number && message && state && { number, message, state } };
  }
  if (context instanceof tree.FetchStatementContext) {
    const [direction, offset] = [context.name(), context.term()];
    const into = context.VARIABLE().map(variable);
    return {
      kind: 'fetch',
      span,
      cursor: cursorName(context.cursorName()),
      direction: direction ? (wordsOf(direction) as 'next') : 'next',
      offset: offset && term(offset),
      into,
    };
  }
  return other(context as tree.OtherStatementContext);
}
