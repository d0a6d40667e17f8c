import type { Token, TokenSource, TokenStream } from 'antlr4ts';
import type { Lexeme } from './lexeme.js';

/** A token stream over tokens that are already lexed, with none of a buffered stream's bookkeeping. */
export class TokenList implements TokenStream {
  readonly sourceName = '';
  declare readonly tokenSource: TokenSource;
  readonly size: number;
  index = 0;

  /** `tokens` ends with the end-of-file token. */
  constructor(private readonly tokens: readonly Lexeme[]) {
    this.size = tokens.length;
    tokens.forEach((token, index) => (token.tokenIndex = index));
  }

  get(index: number): Token {
    return this.tokens[index < this.size ? index : this.size - 1] as Token;
  }

  LT(offset: number): Token {
    return this.get(this.index + (offset > 0 ? offset - 1 : offset));
  }

  tryLT(offset: number): Token | undefined {
    return this.LT(offset);
  }

  LA(offset: number): number {
    return this.LT(offset).type;
  }

  consume(): void {
    this.index++;
  }

  seek(index: number): void {
    this.index = index;
  }

  mark(): number {
    return -1;
  }

  release(): void {
    // Every token is kept, so a mark holds nothing.
  }

  /** Only ANTLR's own messages ask for text, and none of them is shown. */
  getText(): string {
    return '';
  }

  getTextFromRange(): string {
    return '';
  }
}
