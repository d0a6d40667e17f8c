// Writes the tables of types and built-ins at the end of each dialect's page. With --check, fails if they are stale.
import { readFileSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { format } from 'prettier';

const MARK = '<!-- generated -->';

async function tablesOf(dialect) {
  const outfile = `node_modules/.cache/tables-${dialect}.mjs`;
  const contents = `export * from './index.js'; export { builtins } from './builtins/index.js'; export { TYPES } from './values/types.js';`;
  await build({
    stdin: { contents, resolveDir: `src/transform/${dialect}` },
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  return import(`../${outfile}`);
}

function table(heading, rows) {
  const code = (names) => names.map((name) => `\`${name.toUpperCase()}\``).join(', ');
  const grouped = new Map();
  for (const [name, text] of rows) grouped.set(text, [...(grouped.get(text) ?? []), name]);
  return `## ${heading}\n\n| Source | Becomes |\n|-|-|\n${[...grouped].map(([text, names]) => `| ${code(names)} | ${text} |\n`).join('')}\n`;
}

for (const dialect of ['tsql', 'oracle']) {
  const { builtins, TYPES } = await tablesOf(dialect);
  const types = TYPES.flatMap(([names, becomes]) => names.split(', ').map((name) => [name, becomes]));
  const functions = Object.entries(builtins).map(([name, { becomes, differs, advice }]) => [
    name,
    advice ? `Not converted. ${advice}` : [becomes, differs].filter(Boolean).join('. '),
  ]);
  const path = `docs/${dialect}.md`;
  const page = readFileSync(path, 'utf8');
  const tables = table('Types', types) + table('Built-ins', functions.sort());
  const current = `${await format(page.split(MARK)[0], { parser: 'markdown' })}\n${MARK}\n<!-- prettier-ignore-start -->\n\n${tables}<!-- prettier-ignore-end -->\n`;
  if (!process.argv.includes('--check')) writeFileSync(path, current);
  else if (current !== page) throw new Error(`${path} is stale: run "npm run docs".`);
}
