import { Token } from 'antlr4ts';
import { TsqlLexer as T } from '../generated/tsql/TsqlLexer.js';
import {
  BlockStatementContext,
  StatementContext,
  TryStatementContext,
  TsqlParser,
} from '../generated/tsql/TsqlParser.js';
import type { Grammar } from '../shared/driver.js';
import { Lexicon } from '../shared/lexicon.js';
import { startsLine, STATEMENT_STARTS } from './statement-starts.js';

export const lexicon = new Lexicon(T, T.QUERY_OPEN);

export const grammar: Grammar<TsqlParser> = {
  createParser: (input) => new TsqlParser(input),
  wording: {
    rules: [
      [TsqlParser.RULE_statement, 'a statement'],
      [TsqlParser.RULE_expression, 'an expression'],
      [TsqlParser.RULE_operator, 'an operator'],
      [TsqlParser.RULE_name, 'a name'],
    ],
    tokens: new Map([
      [T.WORD, 'a name'],
      [T.QUOTED_NAME, 'a name'],
      [T.VARIABLE, 'a variable'],
      [T.STRING, 'a string'],
      [T.NUMBER, 'a number'],
      [T.QUERY_OPEN, 'a subquery'],
      [T.CTE_WITH, 'WITH'],
      [T.END_TRY, 'END TRY'],
      [T.BEGIN_CATCH, 'BEGIN CATCH'],
      [T.END_CATCH, 'END CATCH'],
    ]),
    faults: new Map([
      [T.OPEN_STRING, 'this string is never closed'],
      [T.OPEN_COMMENT, 'this comment is never closed'],
    ]),
  },
  // A statement is given up as far as its semicolon, or the next line that starts another outside any parentheses or CASE.
  resumeAt: (context, fault, tokens) => {
    if (
      !(context instanceof StatementContext) ||
      context instanceof BlockStatementContext ||
      context instanceof TryStatementContext
    )
      return undefined;
    let depth = 0;
    for (let at = context.start.tokenIndex + 1, token = tokens[at]; token; token = tokens[++at]) {
      const isPast = token.tokenIndex >= fault.tokenIndex;
      if (token.type === Token.EOF || (isPast && token.type === T.SEMICOLON)) return token.tokenIndex;
      if (isPast && depth <= 0 && STATEMENT_STARTS.has(token.type) && startsLine(token))
        return token.tokenIndex;
      if (token.type === T.CASE || token.type === T.QUERY_OPEN) depth++;
      if (token.type === T.END || (token.type === T.RIGHT_PAREN && depth > 0)) depth--;
    }
    return undefined;
  },
};
