import type { Token } from 'antlr4ts';
import { TerminalNode } from 'antlr4ts/tree/TerminalNode.js';
import type { Span } from '../../diagnostics/span.js';
import type * as source from '../../syntax/index.js';
import type * as tree from '../generated/tsql/TsqlParser.js';
import { TsqlParser as T } from '../generated/tsql/TsqlParser.js';
import { tokenText } from '../shared/lexeme.js';
import { identifier, identifierOf, required, spanOf, tokensOf, unquote, wordsOf } from '../shared/nodes.js';

export function variableName(parsed: TerminalNode | Token): source.Identifier {
  const text = tokenText(parsed instanceof TerminalNode ? parsed.symbol : parsed);
  return identifier(text.startsWith('##') ? `@@${text.slice(2)}` : `@${text.slice(1)}`);
}

export function variable(parsed: TerminalNode | Token): source.Variable {
  return { kind: 'variable', span: spanOf(parsed), name: variableName(parsed) };
}

/** A name of one part, as an expression. */
export function plainName(context: tree.NameContext, span: Span): source.NameReference {
  return { kind: 'name', span, parts: [identifierOf(context)] };
}

export function stringValue(parsed: TerminalNode | Token): string {
  const text = tokenText(parsed instanceof TerminalNode ? parsed.symbol : parsed);
  return unquote(/^n/i.test(text) ? text.slice(1) : text);
}

/** The schema of `database..table` is left out. */
export function objectName(context: tree.ObjectNameContext): source.ObjectName {
  return dottedName(tokensOf(context));
}

function dottedName(tokens: Token[]): source.ObjectName {
  const parts: (source.Identifier | undefined)[] = [undefined];
  for (const token of tokens) {
    if (token.type === T.DOT) parts.unshift(undefined);
    else parts[0] = identifierOf(token);
  }
  const [name, schema, database, server] = parts;
  return { span: spanOf(required(tokens[0]), tokens.at(-1)), name: required(name), schema, database, server };
}

/** The name after `HISTORY_TABLE =`, among the tokens of an option. */
function historyTable(tokens: Token[]): source.ObjectName[] | undefined {
  const key = tokens.findIndex((token) => wordsOf(token) === 'history_table');
  const rest = key < 0 ? [] : tokens.slice(key + 2);
  const end = rest.findIndex(({ type }) => type === T.COMMA || type === T.RIGHT_PAREN);
  return end > 0 && rest[end - 1]?.type !== T.DOT ? [dottedName(rest.slice(0, end))] : undefined;
}

export function nameList(context: tree.NameListContext): source.Identifier[] {
  return context.objectName().map((each) => objectName(each).name);
}

export function typeName(context: tree.TypeNameContext): source.NamedType {
  const parts = context.objectName()?.name().map(identifierOf) ?? [identifier('cursor')];
  const second = context.CURSOR() ? undefined : (context.PRECISION() ?? context.VARYING());
  return {
    kind: 'namedType',
    span: spanOf(context),
    qualifier: parts.slice(0, -1).filter(({ name }) => name !== 'sys'),
    name:
      (context.NATIONAL() ? 'national ' : '') +
      required(parts.at(-1)).name +
      (second ? ` ${wordsOf(second)}` : ''),
    arguments: context
      .typeArgument()
      .flatMap((each): (number | 'max')[] =>
        each.NUMBER() ? [Number(wordsOf(each))] : wordsOf(each) === 'max' ? ['max' as const] : [],
      ),
  };
}

/** The members of a list of hints or options, each named by its first word. */
export function optionsOf(context: tree.GroupContext | undefined): source.Option[] {
  const members: Token[][] = [[]];
  let depth = 0;
  for (const token of context ? tokensOf(context).slice(1, -1) : []) {
    depth += token.type === T.LEFT_PAREN ? 1 : token.type === T.RIGHT_PAREN ? -1 : 0;
    if (token.type === T.COMMA && depth === 0) members.push([]);
    else members.at(-1)?.push(token);
  }
  return members.flatMap(([first, ...rest]) => {
    const value = rest
      .filter((token) => token.type !== T.EQUAL)
      .map(tokenText)
      .join(' ');
    return first
      ? [{ span: spanOf(first, rest.at(-1)), name: wordsOf(first), value, objects: historyTable(rest) }]
      : [];
  });
}
