import { ParserRuleContext, type Token } from 'antlr4ts';
import { TerminalNode } from 'antlr4ts/tree/TerminalNode.js';
import type { Span } from '../../diagnostics/span.js';
import type { Identifier } from '../../syntax/index.js';
import { fileOf, lowerText, tokenText, type Lexeme } from './lexeme.js';

export type Parsed = ParserRuleContext | TerminalNode | Token;

function firstToken(parsed: Parsed): Token {
  if (parsed instanceof ParserRuleContext) return parsed.start;
  return parsed instanceof TerminalNode ? parsed.symbol : parsed;
}

function lastToken(parsed: Parsed): Token {
  return parsed instanceof ParserRuleContext ? (parsed.stop ?? parsed.start) : firstToken(parsed);
}

/** From the start of `first` to the end of `last`. */
export function spanOf(first: Parsed, last: Parsed = first): Span {
  const token = firstToken(first);
  const start = token.startIndex;
  return { file: fileOf(token), start, end: Math.max(start, lastToken(last).stopIndex + 1) };
}

export function joinSpans(first: Span, last: Span): Span {
  return { file: first.file, start: first.start, end: last.end };
}

/** The tokens that a rule matched, in order. */
export function tokensOf(context: ParserRuleContext, found: Token[] = []): Token[] {
  for (const child of context.children ?? []) {
    if (child instanceof TerminalNode) found.push(child.symbol);
    else tokensOf(child as ParserRuleContext, found);
  }
  return found;
}

/** The lower-cased text of each token, joined by one blank. */
export function wordsOf(parsed: Parsed): string {
  const first = firstToken(parsed);
  if (!(parsed instanceof ParserRuleContext) || parsed._stop === first) return lowerText(first);
  return tokensOf(parsed).map(lowerText).join(' ');
}

export function identifier(written: string, quoted = false): Identifier {
  return { name: written.toLowerCase(), written, quoted };
}

/** What stands between the first and the last character of `text`, where a doubled last one stands for itself. */
export function unquote(text: string): string {
  const closer = text.slice(-1);
  return text.slice(1, -1).replaceAll(closer + closer, closer);
}

/** The name that a token, or a rule of one token, spells: bare, in double quotes or in brackets. */
export function identifierOf(parsed: Parsed): Identifier {
  const token = firstToken(parsed);
  const { word } = token as Lexeme;
  if (word) return { name: word.name, written: word.written, quoted: false };
  const text = tokenText(token);
  // SQL Server ignores the blanks at the end of a name.
  if (text.startsWith('[')) return identifier(unquote(text).replace(/(?<=\S) +$/, ''), true);
  return text.startsWith('"') ? identifier(unquote(text), true) : identifier(text);
}

/** For what the grammar guarantees but the generated accessors type as optional. */
export function required<T>(value: T | undefined): T {
  if (value === undefined) throw new Error('The parse tree lacks a part that the grammar requires.');
  return value;
}
