import type { CharStream, Token, TokenSource } from 'antlr4ts';
import type { SourceFile } from '../../diagnostics/span.js';

/** A bare word. All that are spelled alike share one, and so share their strings. */
export interface Word {
  written: string;
  /** In lower case. */
  name: string;
  /** That of its keyword, or of any word. */
  type: number;
}

/** A token with only what the parser reads. Its offsets are the file's. */
export class Lexeme implements Token {
  declare readonly text: undefined;
  declare readonly line: number;
  declare readonly charPositionInLine: number;
  declare readonly channel: number;
  declare readonly tokenSource: TokenSource | undefined;
  declare readonly inputStream: CharStream | undefined;
  tokenIndex = -1;

  constructor(
    public type: number,
    readonly file: SourceFile,
    readonly startIndex: number,
    readonly stopIndex: number,
    readonly word?: Word,
  ) {}
}

export function fileOf(token: Token): SourceFile {
  return (token as Lexeme).file;
}

export function tokenText(token: Token): string {
  const { word, file, startIndex, stopIndex } = token as Lexeme;
  return word?.written ?? file.text.slice(startIndex, stopIndex + 1);
}

export function lowerText(token: Token): string {
  return (token as Lexeme).word?.name ?? tokenText(token).toLowerCase();
}

/** A new token of this type, over the text from `first` to `last`. */
export function retyped(type: number, first: Token, last = first): Lexeme {
  return new Lexeme(type, fileOf(first), first.startIndex, last.stopIndex);
}
