import { Token, type CharStream, type Lexer, type Vocabulary } from 'antlr4ts';
import type { Interval } from 'antlr4ts/misc/Interval.js';
import type { Span } from '../../diagnostics/span.js';
import { HIDDEN, KnownTokens, SKIPPED, UNKNOWN } from './known-tokens.js';
import { Lexeme, type Word } from './lexeme.js';

/** Feeds a lexer one range of a file, so that the offsets of its tokens are the file's. */
class SpanStream implements CharStream {
  readonly sourceName: string;
  readonly size: number;
  index: number;
  private readonly text: string;

  constructor({ file, start, end }: Span) {
    this.sourceName = file.path;
    this.text = file.text;
    this.index = start;
    this.size = end;
  }

  LA(offset: number): number {
    const at = this.index + (offset > 0 ? offset - 1 : offset);
    return at < 0 || at >= this.size ? Token.EOF : this.text.charCodeAt(at);
  }

  consume(): void {
    this.index++;
  }

  seek(index: number): void {
    this.index = index;
  }

  getText({ a, b }: Interval): string {
    return this.text.slice(a, b + 1);
  }

  mark(): number {
    return -1;
  }

  release(): void {
    // The whole text is in memory, so a mark holds nothing.
  }
}

/** Bounds what a long-lived process keeps. */
const MOST_WORDS = 100_000;

/** V8 compares and hashes the name of a property faster than a slice of a file, and it does not hold on to the file. */
function internalized(text: string): string {
  // A plain object would give V8 a new shape for each word, which slows all other objects down.
  const holder = Object.create(null) as Record<string, true>;
  holder[text] = true;
  return Object.keys(holder)[0] ?? text;
}

export interface Tokenized {
  /** Ends with the end-of-file token. A dialect may change their types, or the list, before it parses. */
  tokens: Lexeme[];
  /** What the lexer sent to the hidden channel. */
  comments: Span[];
}

interface LexerClass {
  new (input: CharStream): Lexer;
  readonly VOCABULARY: Vocabulary;
  /** The type of a bare word, which is looked up among the keywords. */
  readonly WORD: number;
}

/** A dialect's lexer. It must end with a rule for any character, so that stray ones are left for the parser to report. */
export class Lexicon {
  /** By their lower-cased text. */
  private readonly keywords = new Map<string, number>();
  private readonly words = new Map<string, Word>();
  private known?: KnownTokens;

  /**
   * The keywords are the lexer's `tokens {}` block, which takes the types below `firstOther`. A name that ANTLR keeps
   * for itself is declared with a trailing `_`.
   */
  constructor(
    private readonly lexerClass: LexerClass,
    firstOther: number,
  ) {
    for (let type = 1; type < firstOther; type++) {
      const name = lexerClass.VOCABULARY.getSymbolicName(type) ?? '';
      this.keywords.set(name.replace(/_$/, '').toLowerCase(), type);
    }
  }

  tokenize(span: Span): Tokenized {
    const { file, end: limit } = span;
    const stream = new SpanStream(span);
    const lexer = new this.lexerClass(stream);
    lexer.removeErrorListeners();
    const known = (this.known ??= new KnownTokens(lexer.atn));
    const tokens: Lexeme[] = [];
    const comments: Span[] = [];
    for (let start = span.start; ;) {
      let type = known.match(file.text, start, limit);
      let { end } = known;
      if (type === UNKNOWN) {
        stream.seek(start);
        const token = lexer.nextToken();
        type = token.channel === Token.DEFAULT_CHANNEL ? token.type : HIDDEN;
        start = token.startIndex;
        end = token.stopIndex + 1;
      }
      if (type === HIDDEN) comments.push({ file, start, end });
      else if (type !== SKIPPED) {
        const word = type === this.lexerClass.WORD ? this.wordOf(file.text.slice(start, end)) : undefined;
        tokens.push(new Lexeme(word?.type ?? type, file, start, end - 1, word));
      }
      if (type === Token.EOF) return { tokens, comments };
      start = end;
    }
  }

  private wordOf(text: string): Word {
    const known = this.words.get(text);
    if (known) return known;
    if (this.words.size >= MOST_WORDS) this.words.clear();
    const [written, name] = [internalized(text), internalized(text.toLowerCase())];
    const word = { written, name, type: this.keywords.get(name) ?? this.lexerClass.WORD };
    this.words.set(written, word);
    return word;
  }
}
