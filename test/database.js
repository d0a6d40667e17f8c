// Runs a script on PGlite as `psql -At` would, and gives what it prints.
import { PGlite } from '@electric-sql/pglite';
import { citext } from '@electric-sql/pglite/contrib/citext';
import { pgcrypto } from '@electric-sql/pglite/contrib/pgcrypto';

const PIECE = /--.*|\/\*[^]*?\*\/|'[^']*'|"[^"]*"|(\$\w*\$)[^]*?\1|BEGIN ATOMIC[^]*?\nEND|(;|\\gexec)/g;
const AS_TEXT = Object.fromEntries(Array.from({ length: 4000 }, (_, type) => [type, (text) => text]));

function* statementsOf(script) {
  let start = 0;
  for (const { 0: piece, 2: terminator, index } of script.matchAll(PIECE)) {
    if (!terminator) continue;
    yield { text: script.slice(start, index), runsResult: terminator !== ';' };
    start = index + piece.length;
  }
}

export async function openDatabase() {
  const database = await PGlite.create({ extensions: { citext, pgcrypto } });

  async function execute({ text, runsResult }, printed) {
    try {
      const options = {
        rowMode: 'array',
        parsers: AS_TEXT,
        onNotice: ({ message }) => printed.push(message),
      };
      const rows = (await database.exec(text, options)).flatMap((result) => result.rows);
      for (const row of rows) {
        if (runsResult) await execute({ text: row[0] }, printed);
        else printed.push(row.map((value) => value ?? 'NULL').join('|'));
      }
    } catch (error) {
      printed.push(`ERROR: ${error.message}`);
    }
  }

  async function reset() {
    await database.exec('ROLLBACK');
    await database.exec('DISCARD ALL');
    const { rows } = await database.query(
      "SELECT nspname FROM pg_namespace WHERE nspname !~ '^(pg_|information_schema)'",
    );
    for (const { nspname } of rows) await database.exec(`DROP SCHEMA "${nspname}" CASCADE`);
    await database.exec('CREATE SCHEMA public');
  }

  return {
    close: () => database.close(),
    async run(script) {
      await reset();
      const printed = [];
      for (const statement of statementsOf(script)) await execute(statement, printed);
      return printed.map((line) => `${line}\n`).join('');
    },
  };
}
