// Lists what each PostgreSQL has built in: node scripts/builtins.js SERVER...
// Name one of each major version, from 15 on: the URL of a server, or the folder of a PGlite package.
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import pg from 'pg';

const LISTING = `SELECT
  current_setting('server_version_num')::integer / 10000 AS version,
  (SELECT json_agg(proname || '(' || replace(oidvectortypes(proargtypes), ', ', ',') || ')' ORDER BY proname) FROM pg_proc
    WHERE pronamespace = 'pg_catalog'::regnamespace AND 'internal'::regtype <> ALL (proargtypes) AND proname !~ '^(binary_upgrade|RI)_') AS functions,
  (SELECT json_agg(typname) FROM pg_type WHERE typnamespace = 'pg_catalog'::regnamespace AND typname !~ '^(_|pg_)') AS types`;

async function listingOf(server) {
  const isUrl = /^postgres/.test(server);
  const database = isUrl
    ? new pg.Client(server)
    : await createRequire(import.meta.url)(resolve(server)).PGlite.create();
  if (isUrl) await database.connect();
  const { rows } = await database.query(LISTING);
  await (isUrl ? database.end() : database.close());
  return rows[0];
}

const nameOf = (signature) => signature.split('(')[0];
const wrapped = (words, separator = ' ') =>
  [...new Set(words)]
    .sort()
    .reduce((lines, word) => {
      const last = lines.at(-1);
      return last && last.length + word.length < 106
        ? lines.with(-1, last + separator + word)
        : [...lines, word];
    }, [])
    .map((line) => `  ${line}\n`)
    .join('');

const listings = [];
for (const server of process.argv.slice(2)) listings.push(await listingOf(server));
listings.sort((left, right) => left.version - right.version);
const range = `PostgreSQL ${listings[0].version} to ${listings.at(-1).version}`;
const types = listings.flatMap((listing) => listing.types);
const functions = listings
  .flatMap((listing) => listing.functions.map(nameOf))
  .filter((name) => !name.startsWith('pg_'));

writeFileSync(
  'src/postgres/generated/builtin-names.ts',
  `// Written by scripts/builtins.js: the names in pg_catalog of ${range}, but for those that start with pg_.

export const FUNCTION_NAMES = \`\n${wrapped(functions)}\`;

export const TYPE_NAMES = \`\n${wrapped(types)}\`;
`,
);

// A function that only gained a parameter with a default still takes the older calls.
const additions = listings.slice(1).map(({ version, functions: all }, index) => {
  const earlier = listings[index].functions;
  const changed = new Set(earlier.filter((signature) => !all.includes(signature)).map(nameOf));
  const added = all.filter((signature) => !earlier.includes(signature) && !changed.has(nameOf(signature)));
  return `  ${version}: \`\n${wrapped(added, '; ')}  \`,\n`;
});
writeFileSync(
  'src/postgres/generated/added-functions.ts',
  `// Written by scripts/builtins.js: the functions that each version added, with semicolons or lines between them.

export const ADDED_FUNCTIONS: Record<number, string> = {\n${additions.join('')}};
`,
);
