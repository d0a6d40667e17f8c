/** Too much depends on a table for one syntax error to cost it, so what can be read of its definition is kept. */
import { OracleLexer as T } from '../generated/oracle/OracleLexer.js';
import { retyped, type Lexeme } from '../shared/lexeme.js';
import { required } from '../shared/nodes.js';

type Tokens = Lexeme[];

interface Salvage {
  kept: Tokens;
  /** Each run of tokens that was left out. */
  lost: Tokens[];
}

/** Each try is a parse, so a long element is not searched. */
const LONGEST_ELEMENT = 100;

/** The elements of the list that starts at `start`, and where it ends: at its parenthesis, or else with the tokens. */
function elementsOf(tokens: Tokens, start: number): { elements: Tokens[]; end: number } {
  const elements: Tokens[] = [[]];
  let [depth, end] = [0, start];
  for (const token of tokens.slice(start)) {
    if (token.type === T.LEFT_PAREN || token.type === T.QUERY_OPEN) depth++;
    if (token.type === T.RIGHT_PAREN && --depth < 0) break;
    if (token.type === T.COMMA && depth === 0) elements.push([]);
    else elements.at(-1)?.push(token);
    end++;
  }
  return { elements, end };
}

/** The longest start of the element that can be read, and a constraint that follows it without a comma. */
function readableParts(element: Tokens, isElement: (tokens: Tokens) => boolean): Tokens[] {
  if (element.length === 0) return [];
  if (isElement(element)) return [element];
  // A constraint that has only a name may stand before a column.
  if (element[0]?.type === T.CONSTRAINT && element.length > 3 && isElement(element.slice(2)))
    return [element.slice(2)];
  // A column needs its name and its type.
  for (let end = Math.min(element.length - 1, LONGEST_ELEMENT); end >= 2; end--) {
    const [first, rest] = [element.slice(0, end), element.slice(end)];
    if (isElement(first))
      return [first, ...(rest[0]?.type === T.CONSTRAINT ? readableParts(rest, isElement) : [])];
  }
  return [];
}

/** The tokens of a `CREATE TABLE` with a list of columns, without those that `parses` refuses. */
export function salvageTable(tokens: Tokens, parses: (tokens: Tokens) => boolean): Salvage | undefined {
  const head = tokens.slice(0, tokens.findIndex(({ type }) => type === T.LEFT_PAREN) + 1);
  const isTable = head[0]?.type === T.CREATE && head.some(({ type }) => type === T.TABLE);
  if (!isTable || tokens.some(({ type }) => type === T.SELECT)) return undefined;
  const ending = tokens.slice(tokens.at(-2)?.type === T.SEMICOLON ? -2 : -1);
  const body = tokens.slice(0, -ending.length);
  const { elements, end } = elementsOf(body, head.length);
  const closing = retyped(T.RIGHT_PAREN, required(body[end] ?? body.at(-1)));
  const parts = elements.map((element) =>
    readableParts(element, (part) => parses([...head, ...part, closing, ...ending])),
  );
  const lost = elements.map((element, index) =>
    element.filter((token) => !parts[index]?.some((part) => part.includes(token))),
  );
  const listed = parts.flat().flatMap((part) => [...part, retyped(T.COMMA, required(part.at(-1)))]);
  const table = [...head, ...listed.slice(0, -1), closing];
  const clauses = body.slice(end + 1);
  const keepsClauses = parses([...table, ...clauses, ...ending]);
  if (!keepsClauses) lost.push(clauses);
  const kept = [...table, ...(keepsClauses ? clauses : []), ...ending];
  return parses(kept) ? { kept, lost: lost.filter((run) => run.length > 0) } : undefined;
}
