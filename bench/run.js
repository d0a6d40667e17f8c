// Times the conversion of 10,000 lines in each dialect, after start-up. The lines are the corpus, repeated under new names.
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { build } from 'esbuild';
import { translate } from '../dist/index.js';

const LINES = 10_000;
const RUNS = 5;
const DEFINED =
  /\bCREATE (?:TABLE|PROCEDURE|FUNCTION|TRIGGER|TYPE|PACKAGE|SEQUENCE) (?:dbo\.)?(?!BODY)(\w+)/g;

function sourceOf(dialect) {
  const names = readdirSync(`corpus/${dialect}`).filter((name) => name.endsWith('.out'));
  const texts = names.map((name) => readFileSync(`corpus/${dialect}/${name.replace(/out$/, 'sql')}`, 'utf8'));
  let source = '';
  for (let copy = 0; source.split('\n').length < LINES; copy++) {
    const text = texts[copy % texts.length];
    const defined = Array.from(text.matchAll(DEFINED), ([, name]) => name);
    source +=
      defined.length > 0 ? text.replace(new RegExp(`\\b(${defined.join('|')})\\b`, 'g'), `$1_${copy}`) : text;
    source += dialect === 'tsql' ? 'GO\n' : '';
  }
  return source;
}

/** The parser is no part of the library's face, so it is bundled apart. */
async function parserOf(dialect) {
  const outfile = `node_modules/.cache/bench-${dialect}.mjs`;
  mkdirSync('node_modules/.cache', { recursive: true });
  await build({
    entryPoints: [`src/parse/${dialect}/index.ts`],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  return (await import(`../${outfile}`)).parseScript;
}

for (const from of ['tsql', 'oracle']) {
  const text = sourceOf(from);
  await translate('SELECT 1 FROM t', { from });
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    await translate(text, { from });
    times.push(Math.round(performance.now() - start));
  }
  const { retries } = (await parserOf(from))({ path: 'bench', text });
  const median = times.toSorted((left, right) => left - right)[RUNS >> 1];
  console.log(
    `${from}: ${text.split('\n').length} lines, first run ${times[0]} ms, median ${median} ms, ${retries} LL retries`,
  );
}
