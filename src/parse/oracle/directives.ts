/** Conditional compilation: `$IF` picks the tokens that the parser sees. */
import { Token } from 'antlr4ts';
import { branchAssumed, branchLeftOut, errorDirective } from '../../diagnostics/catalogue/syntax.js';
import { diagnose, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { OracleLexer as T } from '../generated/oracle/OracleLexer.js';
import { parseUnit } from '../shared/driver.js';
import type { Lexeme } from '../shared/lexeme.js';
import { spanOf, wordsOf } from '../shared/nodes.js';
import { expression } from './expressions.js';
import { grammar } from './grammar.js';
import { settleKeywords } from './keywords.js';
import type { StaticValues } from './static-values.js';

/** Nothing when the condition rests on a flag or a constant that only the database knows. */
function evaluate(tokens: Lexeme[], values: StaticValues): boolean | undefined {
  settleKeywords(tokens);
  const { result } = parseUnit(grammar, tokens, (parser) => parser.expression(), expression);
  const value = result.kind === 'unparsed' ? undefined : values.valueOf(result);
  return value === undefined ? undefined : value === true;
}

export function resolveDirectives(
  tokens: Lexeme[],
  values: StaticValues,
  diagnostics: Diagnostic[],
): Lexeme[] {
  if (!tokens.some((token) => token.type === T.DIRECTIVE)) return tokens;
  const levels: { active: boolean; taken: boolean }[] = [];
  const isActive = (depth = levels.length): boolean => levels.slice(0, depth).every(({ active }) => active);
  let condition: Lexeme[] | undefined;
  return tokens.filter((token) => {
    const level = levels.at(-1);
    const directive = token.type === T.DIRECTIVE ? wordsOf(token) : undefined;
    if (directive === '$error' && isActive()) diagnostics.push(diagnose(errorDirective, spanOf(token)));
    if (directive === '$if' || directive === '$error') levels.push({ active: false, taken: false });
    if (directive === '$if' || directive === '$elsif') condition = [];
    else if (directive === '$then' && level) {
      const isReached = !level.taken && isActive(levels.length - 1);
      const holds = isReached && evaluate([...(condition ?? []), ...tokens.slice(-1)], values);
      if (isReached)
        diagnostics.push(
          diagnose(holds === undefined ? branchAssumed : branchLeftOut, spanOf(condition?.[0] ?? token)),
        );
      level.active = holds === true;
      level.taken ||= level.active;
      condition = undefined;
    } else if (directive === '$else' && level) level.active = !level.taken;
    else if (directive === '$end') levels.pop();
    else if (!directive) condition?.push(token);
    return token.type === Token.EOF || (!directive && !condition && isActive());
  });
}
