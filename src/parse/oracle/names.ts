import type { ParserRuleContext, Token } from 'antlr4ts';
import type * as source from '../../syntax/index.js';
import type * as tree from '../generated/oracle/OracleParser.js';
import { tokenText } from '../shared/lexeme.js';
import { identifier, identifierOf, required, spanOf, tokensOf, unquote, wordsOf } from '../shared/nodes.js';

export function dotted(context: tree.DottedNameContext): source.Identifier[] {
  return context.name().map(identifierOf);
}

export function qualifiedName(context: tree.DottedNameContext): source.ObjectName {
  const [name, schema] = dotted(context).reverse();
  return { span: spanOf(context), name: required(name), schema };
}

export function objectName(context: tree.ObjectNameContext): source.ObjectName {
  const link = context.databaseLink();
  return {
    ...qualifiedName(context.dottedName()),
    span: spanOf(context),
    server: link && identifier(wordsOf(link.dottedName())),
  };
}

export function nameList(context: tree.NameListContext): source.Identifier[] {
  return context.dottedName().map((each) => qualifiedName(each).name);
}

/** The names of a list that was read as a run of tokens. */
export function listedNames(context: tree.GroupContext): source.Identifier[] {
  return tokensOf(context)
    .filter((_, index) => index % 2 === 1)
    .map(identifierOf);
}

export function stringValue(token: Token): string {
  const text = tokenText(token);
  const quote = text.indexOf("'");
  return /q/i.test(text.slice(0, quote)) ? text.slice(quote + 2, -2) : unquote(text.slice(quote));
}

export function typeName(context: tree.TypeNameContext): source.TypeName {
  const [span, parts, attribute] = [
    spanOf(context),
    dotted(context.objectName().dottedName()),
    context.name(),
  ];
  if (attribute)
    return { kind: 'anchoredType', span, anchor: parts, attribute: wordsOf(attribute) as 'type' };
  const words = context
    .typePart()
    .filter((part) => !part.LEFT_PAREN() && !part.characterSet())
    .map(wordsOf);
  const sizes = context.typePart().flatMap((part) => part.typeArgument());

  return {
    kind: 'namedType',
    span,
    qualifier: parts.slice(0, -1),
    name: [...(context.REF() ? ['ref'] : []), required(parts.at(-1)).name, ...words].join(' '),
    arguments: sizes
      .map((size) => Number(wordsOf(size.expression()).replaceAll(' ', '')))
      .map((size) => (Number.isNaN(size) ? '*' : size)),
  };
}

/** The words outside parentheses. Inside them, `NEXT` and `DISABLE` are about storage. */
export function outerWords(context: ParserRuleContext): string[] {
  let depth = 0;
  return tokensOf(context)
    .map(wordsOf)
    .filter((word) => {
      depth += Number(word === '(') - Number(word === ')');
      return depth === 0 && word !== ')';
    });
}

/** The phrases of a run of words that mean something to the transform; `others` names whatever else it holds. */
export function optionsAmong(
  contexts: (ParserRuleContext | undefined)[],
  phrases: string[],
  others?: string,
): source.Option[] {
  const present = contexts.filter((context): context is ParserRuleContext => Boolean(context?.childCount));
  const [first] = present;
  if (!first) return [];
  const text = ` ${present.flatMap(outerWords).join(' ')} `;
  const found = phrases.filter((phrase) => text.includes(` ${phrase} `));
  return [...found, ...(others ? [others] : [])].map((name) => ({ span: spanOf(first), name }));
}
