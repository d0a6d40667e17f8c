/** Code pasted from the web has `#` for `@`. */
import { TsqlLexer as T } from '../generated/tsql/TsqlLexer.js';
import { fileOf, lowerText, type Lexeme } from '../shared/lexeme.js';
import { STATEMENT_STARTS } from './statement-starts.js';

const SYSTEM_VARIABLES = new Set(
  'rowcount fetch_status error identity trancount nestlevel spid procid version servername datefirst cursor_rows'.split(
    ' ',
  ),
);

/** A `#name` is a variable where the batch declares it as one. */
export function markHashVariables(tokens: Lexeme[]): void {
  const hashed = tokens.filter(
    (token) => token.type === T.WORD && fileOf(token).text[token.startIndex] === '#',
  );
  if (hashed.length === 0) return;
  const declared = new Set<string>();
  let declaring = false;
  let executing = false;
  tokens.forEach((token, index) => {
    const [previous, next] = [tokens[index - 1]?.type, tokens[index + 1]?.type];
    if (STATEMENT_STARTS.has(token.type)) {
      declaring = token.type === T.DECLARE;
      executing = token.type === T.EXEC || token.type === T.EXECUTE;
    }
    if (token.type === T.PROC || token.type === T.PROCEDURE || token.type === T.FUNCTION)
      declaring = previous !== T.DROP;
    if (token.type !== T.WORD || !lowerText(token).startsWith('#')) return;
    const isOwnName = previous === T.PROC || previous === T.PROCEDURE;
    if (declaring && !isOwnName) declared.add(lowerText(token));
    if (executing && next === T.EQUAL) token.type = T.VARIABLE;
  });
  for (const token of hashed) {
    const name = lowerText(token);
    if (declared.has(name) || (name.startsWith('##') && SYSTEM_VARIABLES.has(name.slice(2))))
      token.type = T.VARIABLE;
  }
}
