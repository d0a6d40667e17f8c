/** Splits a script into what psql would send to the server, and the commands that it would run itself. */
import { is, nesting, nextToken, type Token } from './tokens.js';

export interface ScriptStatement {
  /** `gexec` is a query whose values are run as statements. `copy` is followed by its rows in the script. */
  kind: 'sql' | 'gexec' | 'copy' | 'command';
  /** From its first token to its last, without the terminator. */
  text: string;
  /** Where it starts, counted from 1. */
  line: number;
  /** The offset of its first token. */
  start: number;
}

export function countLineBreaks(text: string, from = 0, to = text.length): number {
  let count = 0;
  const part = text.slice(from, to);
  for (let at = part.indexOf('\n'); at >= 0; at = part.indexOf('\n', at + 1)) count++;
  return count;
}

/** The last token of the statement that opens with `first`, and its terminator if it has one. */
function statementEnd(script: string, first: Token): { last: Token; terminator?: Token } {
  let last = first;
  let brackets = nesting(first);
  // The body of a routine in standard SQL holds semicolons, and ends at the END that no CASE has opened.
  let openEnds = 0;
  for (let token = nextToken(script, last.end); token; token = nextToken(script, last.end)) {
    if (token.kind === 'command') return { last, terminator: token };
    if (token.kind === 'symbol') {
      if (token.value === ';' && brackets <= 0 && openEnds === 0) return { last, terminator: token };
      brackets += nesting(token);
    } else if (openEnds > 0) openEnds += is(token, 'case') ? 1 : is(token, 'end') ? -1 : 0;
    else if (token.value === 'atomic' && is(last, 'begin')) openEnds = 1;
    last = token;
  }
  return { last };
}

function endOfRows(script: string, from: number): number {
  const marker = /^\\\.$/gm;
  marker.lastIndex = from;
  return marker.test(script) ? marker.lastIndex : script.length;
}

export function splitScript(script: string): ScriptStatement[] {
  const statements: ScriptStatement[] = [];
  let [line, counted, next] = [1, 0, 0];
  for (let first = nextToken(script, next); first; first = nextToken(script, next)) {
    line += countLineBreaks(script, counted, first.start);
    [counted, next] = [first.start, first.end];
    if (first.kind === 'command')
      statements.push({ kind: 'command', text: first.value.trimEnd(), line, start: first.start });
    if (first.kind === 'command' || is(first, ';')) continue;
    const { last, terminator } = statementEnd(script, first);
    const text = script.slice(first.start, last.end);
    const runsResult = terminator?.value.trimEnd() === '\\gexec';
    const hasRows = is(first, 'copy') && /\bfrom\s+stdin\b/i.test(text);
    next = terminator && runsResult ? terminator.end : hasRows ? endOfRows(script, last.end) : last.end;
    statements.push({
      kind: runsResult ? 'gexec' : hasRows ? 'copy' : 'sql',
      text,
      line,
      start: first.start,
    });
  }
  return statements;
}

const INCLUDE = /^\\(?:ir?|include(?:_relative)?)\s+(?:'((?:[^']|'')*)'|(\S+?);?(?:\s|$))/;

/** The path of the file that a command of psql runs. */
export function includedBy({ text }: ScriptStatement): string | undefined {
  const [, inQuotes, bare] = INCLUDE.exec(text) ?? [];
  return inQuotes?.replaceAll("''", "'") ?? bare;
}
