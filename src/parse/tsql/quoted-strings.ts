/** Under `SET QUOTED_IDENTIFIER OFF`, text in double quotes is a string. SQL Server settles that as it parses. */

import { TsqlLexer as T } from '../generated/tsql/TsqlLexer.js';
import { Lexeme, lowerText, tokenText } from '../shared/lexeme.js';

/** The setting, which lasts from one batch of a script to the next. */
export interface Quoting {
  quotesNames: boolean;
}

export function markQuotedStrings(tokens: Lexeme[], quoting: Quoting): void {
  let isSetting = false;
  tokens.forEach((token, index) => {
    if (token.type === T.QUOTED_NAME && !quoting.quotesNames && tokenText(token).startsWith('"'))
      token.type = T.STRING;
    if (token.type !== T.WORD && token.type !== T.ON) return;
    const word = lowerText(token);
    if (word === 'quoted_identifier') isSetting = isInSetStatement(tokens, index);
    else if (isSetting && (word === 'on' || word === 'off'))
      [quoting.quotesNames, isSetting] = [word === 'on', false];
  });
}

/** `ALTER DATABASE name SET` gives only a default, which drivers override. */
function isInSetStatement(tokens: Lexeme[], index: number): boolean {
  let start = index - 1;
  while (tokens[start]?.type === T.COMMA) start -= 2;
  const owner = tokens[start - 2];
  return tokens[start]?.type === T.SET && (!owner || lowerText(owner) !== 'database');
}
