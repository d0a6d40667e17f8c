import { NoViableAltException, Token, type Parser, type RecognitionException } from 'antlr4ts';
import { tokenText } from './lexeme.js';
import { required } from './nodes.js';

/** How a dialect's rules and tokens are called in a syntax error. */
export interface Wording {
  /** A rule's index and its phrase (`an expression`), which stands for every token that starts it. Widest first. */
  rules: readonly (readonly [number, string])[];
  /** Phrases for the tokens that have no fixed text (`a string`). An empty one is never suggested. */
  tokens: ReadonlyMap<number, string>;
  /** What to say when one of these tokens is met, whatever was expected (`this string is never closed`). */
  faults: ReadonlyMap<number, string>;
}

/** For a parser's own checks: a mismatch that says in words what was expected. */
export interface WordedException extends RecognitionException {
  expectation?: string;
}

const MOST_SUGGESTIONS = 6;
const LONGEST_QUOTE = 40;

/** Must be called where the exception was first caught, while the parser is still in the failing rule. */
function expectedTypes(parser: Parser, exception: RecognitionException): Set<number> {
  const deadEnds = exception instanceof NoViableAltException ? exception.deadEndConfigs : undefined;
  const sets = deadEnds
    ? deadEnds.toArray().map((config) => parser.atn.nextTokens(config.state))
    : [parser.getExpectedTokens()];
  return new Set(sets.flatMap((set) => set.toArray()).filter((type) => type !== Token.EPSILON));
}

function tokenPhrase(parser: Parser, type: number, wording: Wording): string {
  if (type === Token.EOF) return 'the end of the statement';
  const { vocabulary } = parser;
  return (
    wording.tokens.get(type) ??
    vocabulary.getLiteralName(type)?.replaceAll("'", '"') ??
    vocabulary.getDisplayName(type).replace(/_$/, '')
  );
}

function expectation(parser: Parser, exception: RecognitionException, wording: Wording): string {
  const types = expectedTypes(parser, exception);
  const phrases: string[] = [];
  const covered = new Set<number>();
  for (const [rule, phrase] of wording.rules) {
    const starters = parser.atn
      .nextTokens(required(parser.atn.ruleToStartState[rule]))
      .toArray()
      .filter((type) => type !== Token.EPSILON);
    if (!starters.every((type) => types.has(type)) || starters.every((type) => covered.has(type))) continue;
    phrases.push(phrase);
    for (const type of starters) covered.add(type);
  }
  for (const type of types) if (!covered.has(type)) phrases.push(tokenPhrase(parser, type, wording));
  const distinct = [...new Set(phrases)].filter((phrase) => phrase !== '');
  if (distinct.length > MOST_SUGGESTIONS)
    return `${distinct.slice(0, MOST_SUGGESTIONS).join(', ')} or the like`;
  const last = distinct.pop() ?? 'something else';
  return distinct.length > 0 ? `${distinct.join(', ')} or ${last}` : last;
}

function quote(token: Token): string {
  if (token.type === Token.EOF) return 'the end of the text';
  const [line = ''] = tokenText(token).split(/[\r\n]/, 1);
  return `"${line.length > LONGEST_QUOTE ? `${line.slice(0, LONGEST_QUOTE)}...` : line}"`;
}

export function describeFault(
  parser: Parser,
  exception: WordedException,
  found: Token,
  wording: Wording,
): string {
  return (
    wording.faults.get(found.type) ??
    `expected ${exception.expectation ?? expectation(parser, exception, wording)} but found ${quote(found)}`
  );
}
