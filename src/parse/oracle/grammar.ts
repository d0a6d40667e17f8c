import { Token, type ParserRuleContext } from 'antlr4ts';
import { OracleLexer as T } from '../generated/oracle/OracleLexer.js';
import { DeclarationContext, OracleParser, StatementContext } from '../generated/oracle/OracleParser.js';
import type { Grammar } from '../shared/driver.js';
import { Lexicon } from '../shared/lexicon.js';

export const lexicon = new Lexicon(T, T.QUERY_OPEN);

const HOLDS_OTHERS = [T.IF, T.CASE, T.LOOP, T.FOR, T.WHILE, T.BEGIN, T.DECLARE, T.FUNCTION, T.PROCEDURE];

/** A statement or a declaration is given up as far as its semicolon, or that of the `END` that closes it. */
function resumeAt(context: ParserRuleContext, fault: Token, tokens: readonly Token[]): number | undefined {
  if (!(context instanceof StatementContext || context instanceof DeclarationContext)) return undefined;
  let awaitsEnd = HOLDS_OTHERS.includes(context.start.type);
  let depth = 0;
  for (const token of tokens.slice(context.start.tokenIndex)) {
    const isClosingWord = tokens[token.tokenIndex - 1]?.type === T.END;
    if ([T.IF, T.CASE, T.LOOP, T.BEGIN].includes(token.type) && !isClosingWord) depth++;
    if (token.type === T.END && --depth === 0) awaitsEnd = false;
    if (token.type === Token.EOF || depth < 0) return undefined;
    if (token.type === T.SEMICOLON && depth === 0 && !awaitsEnd && token.tokenIndex >= fault.tokenIndex)
      return token.tokenIndex + 1;
  }
  return undefined;
}

export const grammar: Grammar<OracleParser> = {
  createParser: (input) => new OracleParser(input),
  wording: {
    rules: [
      [OracleParser.RULE_statement, 'a statement'],
      [OracleParser.RULE_expression, 'an expression'],
      [OracleParser.RULE_operator, 'an operator'],
      [OracleParser.RULE_name, 'a name'],
    ],
    tokens: new Map([
      [T.WORD, 'a name'],
      [T.QUOTED_NAME, 'a name'],
      [T.STRING, 'a string'],
      [T.NUMBER, 'a number'],
      [T.QUERY_OPEN, 'a subquery'],
    ]),
    faults: new Map([
      [T.OPEN_STRING, 'this string is never closed'],
      [T.OPEN_COMMENT, 'this comment is never closed'],
      [T.SUBSTITUTION, 'this SQL*Plus variable has no DEFINE in the file'],
    ]),
  },
  resumeAt,
};
