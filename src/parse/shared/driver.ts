import {
  BailErrorStrategy,
  InputMismatchException,
  RecognitionException,
  Token,
  type Parser,
  type ParserRuleContext,
  type TokenStream,
} from 'antlr4ts';
import { PredictionMode } from 'antlr4ts/atn/PredictionMode.js';
import { ParseCancellationException } from 'antlr4ts/misc/ParseCancellationException.js';
import { nestedTooDeeply, syntaxError } from '../../diagnostics/catalogue/syntax.js';
import { diagnose, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { textOf } from '../../diagnostics/span.js';
import type { Unparsed } from '../../syntax/index.js';
import { fileOf, type Lexeme } from './lexeme.js';
import { required, spanOf } from './nodes.js';
import { TokenList } from './token-list.js';
import { describeFault, type Wording } from './wording.js';

/** What comes along with code that is copied from a document. */
const PASTED: [RegExp, string][] = [
  [/^[‘’‚]/, "this is a typographic quote, as a word processor makes them: type ' in its place"],
  [/^[“”„]/, 'this is a typographic quote, as a word processor makes them: type " in its place'],
  [/^[–—]/, 'this is a dash, as a word processor makes them: type - or -- in its place'],
  [/^`/, 'a backtick is a Markdown fence, which must be deleted, or the quote of another database system'],
];

export interface Grammar<P extends Parser> {
  createParser: (input: TokenStream) => P;
  wording: Wording;
  /**
   * Asked for each rule that a syntax error breaks, innermost first. A rule that can be given up (a statement)
   * answers with the index of the token at which parsing goes on; any other answers `undefined`.
   */
  resumeAt: (context: ParserRuleContext, fault: Token, tokens: readonly Token[]) => number | undefined;
}

export interface Outcome<Result> {
  /** `Unparsed` stands for all the tokens, where no rule could be given up. */
  result: Result | Unparsed;
  diagnostics: Diagnostic[];
  retried: boolean;
}

const abandonedRules = new WeakMap<ParserRuleContext, string>();

/** The node for a rule that was given up. Ask before reading any rule that `resumeAt` answers for. */
export function unparsedOf(context: ParserRuleContext): Unparsed | undefined {
  const message = context.exception && abandonedRules.get(context);
  return message === undefined ? undefined : { kind: 'unparsed', span: spanOf(context), message };
}

/** PostgreSQL's own parser gives up not far beyond this. */
const MOST_PARENTHESES = 1000;

function nestsTooDeeply(tokens: readonly Token[]): boolean {
  let depth = 0;
  return (
    tokens.length > MOST_PARENTHESES &&
    tokens.some((token) => {
      const first = fileOf(token).text.charAt(token.startIndex);
      depth += first === '(' ? 1 : first === ')' ? -1 : 0;
      return depth > MOST_PARENTHESES;
    })
  );
}

/** Never guesses at a missing token: an error unwinds to the nearest rule that the dialect can give up whole. */
class AbandonRule<P extends Parser> extends BailErrorStrategy {
  readonly diagnostics: Diagnostic[] = [];
  private fault?: { exception: RecognitionException; token: Token; diagnostic: Diagnostic };

  constructor(
    private readonly grammar: Grammar<P>,
    private readonly tokens: readonly Token[],
  ) {
    super();
  }

  override reportError(parser: Parser, exception: RecognitionException): void {
    if (exception === this.fault?.exception) return;
    const token = exception.getOffendingToken() ?? parser.currentToken;
    const place = token.type === Token.EOF ? (this.tokens.at(-2) ?? token) : token;
    const description =
      PASTED.find(([mark]) => mark.test(textOf(spanOf(place))))?.[1] ??
      describeFault(parser, exception, token, this.grammar.wording);
    const diagnostic = diagnose(syntaxError, spanOf(place), description);
    // One fault can break several rules in turn, as a missing END does.
    if (token !== this.fault?.token) this.diagnostics.push(diagnostic);
    this.fault = { exception, token, diagnostic };
  }

  override recover(parser: Parser, exception: RecognitionException): void {
    const { token, diagnostic } = required(this.fault);
    const index = this.grammar.resumeAt(parser.context, token, this.tokens);
    if (index === undefined) throw exception;
    abandonedRules.set(parser.context, diagnostic.message);
    parser.inputStream.seek(index);
  }

  override recoverInline(parser: Parser): Token {
    throw new InputMismatchException(parser);
  }
}

class Bail extends BailErrorStrategy {
  override reportError(): void {
    // The second pass words the error.
  }
}

/**
 * Parses one unit and builds its tree. The fast pass (SLL) stops at the first error; only then does the
 * full one (LL) run, to word each error and go on after it.
 */
export function parseUnit<P extends Parser, Tree, Result>(
  grammar: Grammar<P>,
  tokens: readonly Lexeme[],
  startRule: (parser: P) => Tree,
  build: (tree: Tree) => Result,
): Outcome<Result> {
  const run = (mode: PredictionMode, strategy: BailErrorStrategy): Result => {
    const parser = grammar.createParser(new TokenList(tokens));
    parser.removeErrorListeners();
    parser.interpreter.setPredictionMode(mode);
    parser.errorHandler = strategy;
    return build(startRule(parser));
  };
  const first = required(tokens[0]);
  const lost = (diagnostics: Diagnostic[], retried: boolean): Outcome<Result> => {
    const { message } = required(diagnostics.at(-1));
    return {
      result: { kind: 'unparsed', span: spanOf(first, tokens.at(-2)), message },
      diagnostics,
      retried,
    };
  };
  const tooDeep = (): Diagnostic[] => [diagnose(nestedTooDeeply, spanOf(first))];

  if (nestsTooDeeply(tokens)) return lost(tooDeep(), false);
  try {
    return { result: run(PredictionMode.SLL, new Bail()), diagnostics: [], retried: false };
  } catch (error) {
    if (error instanceof RangeError) return lost(tooDeep(), false);
    if (!(error instanceof ParseCancellationException)) throw error;
  }
  const recovery = new AbandonRule(grammar, tokens);
  try {
    return { result: run(PredictionMode.LL, recovery), diagnostics: recovery.diagnostics, retried: true };
  } catch (error) {
    if (error instanceof RangeError) return lost(tooDeep(), true);
    if (!(error instanceof RecognitionException)) throw error;
    return lost(recovery.diagnostics, true);
  }
}
