/** Conditional compilation: `$IF` picks the tokens that the parser sees. */
import { Token, type CommonToken } from 'antlr4ts';
import { branchAssumed, branchLeftOut } from '../../diagnostics/catalogue/syntax.js';
import { diagnose, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { OracleLexer as T } from '../generated/oracle/OracleLexer.js';
import { spanOf, wordsOf } from '../shared/nodes.js';

const ASSUMED_VERSION = 19;

/** Nothing when the condition rests on a flag or a constant, which only the database knows. */
function evaluate(words: string): boolean | undefined {
  if (words.startsWith('not ')) {
    const inner = evaluate(words.slice('not '.length));
    return inner === undefined ? undefined : !inner;
  }
  if (words === 'true' || words === 'false') return words === 'true';
  const [, limit, operator, version] =
    /^dbms_db_version \. (?:ver_le_(\d+)\w*|version ([<>]=?|=) (\d+))$/.exec(words) ?? [];
  if (limit) return ASSUMED_VERSION <= Number(limit);
  const order = ['<', '=', '>'][Math.sign(ASSUMED_VERSION - Number(version)) + 1];
  return operator && order ? operator.includes(order) : undefined;
}

export function resolveDirectives(tokens: CommonToken[], diagnostics: Diagnostic[]): CommonToken[] {
  if (!tokens.some((token) => token.type === T.DIRECTIVE)) return tokens;
  const levels: { active: boolean; taken: boolean }[] = [];
  let condition: CommonToken[] | undefined;
  return tokens.filter((token) => {
    const level = levels.at(-1);
    const directive = token.type === T.DIRECTIVE ? wordsOf(token) : undefined;
    if (directive === '$if' || directive === '$error') levels.push({ active: false, taken: false });
    if (directive === '$if' || directive === '$elsif') condition = [];
    else if (directive === '$then' && level) {
      const holds = evaluate((condition ?? []).map(wordsOf).join(' '));
      diagnostics.push(
        diagnose(holds === undefined ? branchAssumed : branchLeftOut, spanOf(condition?.[0] ?? token)),
      );
      level.active = !level.taken && holds === true;
      level.taken ||= level.active;
      condition = undefined;
    } else if (directive === '$else' && level) level.active = !level.taken;
    else if (directive === '$end') levels.pop();
    else if (!directive) condition?.push(token);
    return token.type === Token.EOF || (!directive && !condition && levels.every(({ active }) => active));
  });
}
