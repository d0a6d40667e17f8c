/** Cuts PostgreSQL text into tokens, as psql and the server do. Comments and white space are left out. */

export interface Token {
  /** `name` is a quoted identifier, and `command` one of psql's backslash commands, to the end of its line. */
  kind: 'word' | 'name' | 'string' | 'number' | 'symbol' | 'command';
  /** A word in lower case, a name without its quotes, and anything else as it is written. */
  value: string;
  start: number;
  end: number;
}

const BLANK = /\s+|--.*/y;
const DOLLAR_TAG = /\$(?:[A-Za-z_\x80-\uffff][\w\x80-\uffff]*)?\$/y;

/** The commonest first. Testing them in turn is quicker than one pattern with groups, which builds a result. */
const PATTERNS: { kind: Token['kind']; pattern: RegExp }[] = [
  { kind: 'symbol', pattern: /[(),;]/y },
  { kind: 'word', pattern: /(?![eE]')[A-Za-z_\x80-\uffff][\w$\x80-\uffff]*|\$\d+/y },
  { kind: 'string', pattern: /(?:'[^']*'?)+|[eE]'[^'\\]*(?:(?:\\[^]|'')[^'\\]*)*'?/y },
  { kind: 'number', pattern: /\d+(?:\.(?!\.)\d*)?(?:[eE][-+]?\d+)?/y },
  { kind: 'name', pattern: /(?:"[^"]*"?)+/y },
  { kind: 'command', pattern: /\\.*/y },
  { kind: 'symbol', pattern: /::|:=|=>|\.\.|<<|>>|[^]/y },
];

/** Where a match at `start` ends; `start` if there is none. */
function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** Block comments nest. */
function commentEnd(text: string, start: number): number {
  const markers = /\/\*|\*\//g;
  markers.lastIndex = start;
  let depth = 0;
  for (let marker = markers.exec(text); marker; marker = markers.exec(text)) {
    depth += marker[0] === '/*' ? 1 : -1;
    if (depth === 0) return markers.lastIndex;
  }
  return text.length;
}

/** PostgreSQL folds only ASCII letters. */
function folded(word: string): string {
  return /[^\w$]/.test(word) ? word.replace(/[A-Z]+/g, (part) => part.toLowerCase()) : word.toLowerCase();
}

function valueOf(kind: Token['kind'], written: string): string {
  if (kind === 'name') return written.slice(1, -1).replaceAll('""', '"');
  return kind === 'word' ? folded(written) : written;
}

/** The first place at or after `from` that is neither white space nor a comment. */
export function afterBlanks(text: string, from: number): number {
  for (let start = from; ;) {
    const end = text.startsWith('/*', start) ? commentEnd(text, start) : endOf(BLANK, text, start);
    if (end === start) return start;
    start = end;
  }
}

/** The first token at or after `from`. A quote that is never closed takes the rest of the text. */
export function nextToken(text: string, from: number): Token | undefined {
  const start = afterBlanks(text, from);
  const tagEnd = text[start] === '$' ? endOf(DOLLAR_TAG, text, start) : start;
  if (tagEnd > start) {
    const closing = text.indexOf(text.slice(start, tagEnd), tagEnd);
    const end = closing < 0 ? text.length : closing + tagEnd - start;
    return { kind: 'string', value: text.slice(start, end), start, end };
  }
  for (const { kind, pattern } of PATTERNS) {
    const end = endOf(pattern, text, start);
    if (end > start) return { kind, value: valueOf(kind, text.slice(start, end)), start, end };
  }
  return undefined;
}

export function tokenize(text: string, limit = Infinity): Token[] {
  const tokens: Token[] = [];
  for (let token = nextToken(text, 0); token && tokens.length < limit; token = nextToken(text, token.end))
    tokens.push(token);
  return tokens;
}

/** Whether the token is one of these keywords or symbols. */
export function is(token: Token | undefined, ...values: string[]): boolean {
  return token !== undefined && token.kind !== 'name' && values.includes(token.value);
}

export function isIdentifier(token: Token | undefined): boolean {
  return token?.kind === 'word' || token?.kind === 'name';
}

export function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

const ESCAPED: Record<string, string> = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

function unescape(escape: string): string {
  const rest = escape.slice(1);
  if (/^[xu]./.test(rest)) return String.fromCharCode(parseInt(rest.slice(1), 16));
  return /^[0-7]/.test(rest) ? String.fromCharCode(parseInt(rest, 8)) : (ESCAPED[rest] ?? rest);
}

/** The text that a string token stands for. */
export function stringValue({ value }: Token): string {
  if (value.startsWith("'")) return value.slice(1, -1).replaceAll("''", "'");
  if (!value.startsWith('$'))
    return value.slice(2, -1).replace(/''|\\(?:u[\da-fA-F]{4}|x[\da-fA-F]{1,2}|[0-7]{1,3}|[^])/g, unescape);
  const tagLength = value.indexOf('$', 1) + 1;
  return value.slice(tagLength, -tagLength);
}

/** By how much a token changes the depth of brackets. */
export function nesting(token: Token): number {
  return is(token, '(', '[') ? 1 : is(token, ')', ']') ? -1 : 0;
}

/** The index of the first of these keywords or symbols outside brackets, or the length if there is none. */
export function indexOutside(tokens: Token[], values: string[], from = 0): number {
  for (let index = from, depth = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (depth === 0 && is(token, ...values)) return index;
    depth += nesting(token);
  }
  return tokens.length;
}

/** The stretches between these keywords or symbols outside brackets. */
export function splitAt(tokens: Token[], ...separators: string[]): Token[][] {
  const parts: Token[][] = [];
  for (let start = 0; start < tokens.length;) {
    const end = indexOutside(tokens, separators, start);
    parts.push(tokens.slice(start, end));
    start = end + 1;
  }
  return parts;
}

/** The parts of the dotted name that starts at `from`. */
export function dottedName(tokens: Token[], from: number): string[] {
  const parts: string[] = [];
  for (let index = from; isIdentifier(tokens[index]); index += 2) {
    parts.push((tokens[index] as Token).value);
    if (!is(tokens[index + 1], '.')) break;
  }
  return parts;
}
