/**
 * The part before the rows. Scripts add, drop and rename keys, indexes and triggers, also under conditions, so only running
 * them tells which there are in the end. They are therefore made, on empty tables, and then taken off and noted for later.
 */
import { is, tokenize } from '../postgres/read/tokens.js';
import { bodyOf, definitionsIn } from '../verify/definitions.js';
import type { Folder, Statement } from '../verify/folder.js';
import { fetchesResults, plainScript, type Script } from './plain-sql.js';
import { sqlFile } from './sql-files.js';

/** `program` may define something, depending on the rows that are there. */
type Role = 'definition' | 'rows' | 'program';

const RUNNING = [
  'do',
  'call',
  'insert',
  'update',
  'delete',
  'merge',
  'truncate',
  'select',
  'values',
  'with',
  'table',
];
const DEFINING =
  /\b(?:execute|alter|grant|revoke|comment\s+on|create\s+(?!temp)|drop\s+(?!table\s+(?:if\s+exists\s+)?tmp_))/i;
const USES_ROWS = /(?<!revoke [^;]*)\b(?:from|insert into) (?!plport\.|pg_|information_schema)/i;
/** These helpers run statements only on temporary tables, or for a value. */
const HARMLESS = /^plport\.(?:(?:end|hide|reveal)_table|restore_rows|try_cast|get_applock|reseed)$/;

/** The words and signs of a statement or a body, without its comments and the text of its values. */
function codeOf(text: string): string {
  const tokens = tokenize(text);
  const body = is(tokens[0], 'do') ? bodyOf(tokens) : undefined;
  if (body) return codeOf(body.text);
  const words = tokens.map(({ kind, start, end }) => (kind === 'string' ? "''" : text.slice(start, end)));
  return words.join(' ').replaceAll(' . ', '.');
}

/** The names that a statement calls, as `Definition` has them. */
function calledIn(text: string): string[] {
  return Array.from(text.matchAll(/((?:"[^"]+"|[\p{L}\d_$.])+)\s*\(/gu), ([, name = '']) =>
    name.replaceAll('"', '').replace(/^public\./, ''),
  );
}

/** The routines of the folder that may define something, themselves or through what they call. */
function definingRoutines(statements: Statement[]): Set<string> {
  const bodies = definitionsIn(statements).flatMap(({ name, body: fragment }) => {
    const body = codeOf(fragment?.text ?? '');
    return body ? [{ name, body, calls: calledIn(body) }] : [];
  });
  const defining = new Set(
    bodies.filter(({ name, body }) => DEFINING.test(body) && !HARMLESS.test(name)).map(({ name }) => name),
  );
  for (let count = 0; count < defining.size;) {
    count = defining.size;
    for (const { name, calls } of bodies) if (calls.some((each) => defining.has(each))) defining.add(name);
  }
  return defining;
}

function roleOf(statement: Statement, defining: Set<string>): Role {
  const [first] = tokenize(statement.text, 1);
  if (statement.file.isSetUp || !is(first, ...RUNNING)) return 'definition';
  if (is(first, 'insert')) return 'rows';
  if (fetchesResults(statement)) return 'definition';
  const text = codeOf(statement.text);
  const calls = calledIn(text).filter((name) => defining.has(name));
  if (calls.some((name) => !name.startsWith('plport.'))) return 'program';
  if (calls.length === 0 && statement.kind !== 'gexec' && !(is(first, 'do') && DEFINING.test(text)))
    return 'rows';
  return USES_ROWS.test(text) ? 'program' : 'definition';
}

/** Without the statements that only put in or show rows, but for those on which a later definition may rest. */
function withoutRows(statements: Statement[]): Statement[] {
  const defining = definingRoutines(statements);
  const roles = statements.map((statement) => roleOf(statement, defining));
  const lastProgram = roles.lastIndexOf('program');
  return statements.filter((_, index) => roles[index] !== 'rows' || index < lastProgram);
}

export function preData({ statements }: Folder): Script {
  const sql = `-- The part pre-data: makes the tables and the code, and leaves the tables with no rows, foreign keys, indexes or triggers.
-- Run it on an empty database, copy the rows in, and then run the part post-data.

-- A table that is there already is never emptied.
CREATE TEMPORARY TABLE plport_earlier_tables AS SELECT oid AS id FROM pg_class;

${plainScript(withoutRows(statements))}
SET client_min_messages = warning;
${sqlFile('before-load')}RESET client_min_messages;
`;
  return { sql, diagnostics: [] };
}
