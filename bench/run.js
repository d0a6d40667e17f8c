// Times whole conversions, each in a process of its own, and another converter beside them.
//   node bench/run.js [FOLDER --from DIALECT] [--lines N] [--runs N] [--peer COMMAND]
// With no folder, the input is the corpus under ever new names. In COMMAND, {in} is the input folder, {file} all of it
// as one file, and {out} an empty folder.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'esbuild';
import { corpusOf } from '../test/mutations.js';
import { measured } from './process.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    from: { type: 'string' },
    lines: { type: 'string', default: '100000' },
    runs: { type: 'string', default: '3' },
    peer: { type: 'string' },
  },
});
const scratch = mkdtempSync(join(tmpdir(), 'plport-bench-'));
const DEFINED =
  /\bCREATE (?:OR REPLACE )?(?:TABLE|VIEW|PROCEDURE|FUNCTION|TRIGGER|TYPE|PACKAGE|SEQUENCE) (?:dbo\.)?(?!BODY)(\w+)/g;

const lineCount = (text) => text.split('\n').length - 1;
const middle = (runs) => runs.toSorted((left, right) => left.seconds - right.seconds)[runs.length >> 1];
const rate = (lines, seconds) => `${seconds.toFixed(2)} s, ${Math.round(lines / seconds)} lines a second`;

function generated(dialect) {
  const [folder, texts] = [join(scratch, dialect), corpusOf(dialect)];
  mkdirSync(folder);
  for (let copy = 0, lines = 0; lines < Number(values.lines); copy++) {
    const text = texts[copy % texts.length];
    const defined = Array.from(text.matchAll(DEFINED), ([, name]) => name).filter((name) => name.length > 1);
    writeFileSync(
      join(folder, `${copy}.sql`),
      defined.length > 0
        ? text.replace(new RegExp(`\\b(${defined.join('|')})\\b`, 'gi'), `$1_${copy}`)
        : text,
    );
    lines += lineCount(text);
  }
  return folder;
}

function textsUnder(folder) {
  const paths = readdirSync(folder, { recursive: true })
    .sort()
    .map((name) => join(folder, name));
  return paths
    .filter((path) => statSync(path).isFile())
    .map((path) => readFileSync(path, 'utf8').replaceAll('\r', ''));
}

function inEmptyFolder(run) {
  const out = join(scratch, 'out');
  rmSync(out, { recursive: true, force: true });
  mkdirSync(out);
  return run(out);
}

/** The parser is no part of the library's face, so it is bundled apart. */
async function retriesIn(texts, dialect) {
  const outfile = `node_modules/.cache/bench-${dialect}.mjs`;
  await build({
    entryPoints: [`src/parse/${dialect}/index.ts`],
    outfile,
    bundle: true,
    format: 'esm',
    platform: 'node',
    packages: 'external',
  });
  const { parseScript } = await import(`../${outfile}`);
  let [retries, units] = [0, 0];
  for (const text of texts) {
    const script = parseScript({ path: 'bench', text });
    if (script.diagnostics.some(({ severity }) => severity === 'error')) continue;
    retries += script.retries;
    units += script.units.length;
  }
  return `${retries} LL retries in ${units} valid units`;
}

function timePeer(folder, file) {
  return inEmptyFolder((out) => {
    const start = performance.now();
    const command = values.peer
      .replaceAll('{in}', folder)
      .replaceAll('{file}', file)
      .replaceAll('{out}', out);
    // Its exit code may be a count of lines, so what it wrote is looked at instead.
    spawnSync(command, { shell: true, stdio: 'ignore' });
    const seconds = (performance.now() - start) / 1000;
    const written = textsUnder(out).join('');
    return {
      seconds,
      lines: lineCount(written),
      routines: written.match(/language\s+'?plpgsql/gi)?.length ?? 0,
    };
  });
}

async function compare(from, folder) {
  const [texts, file] = [textsUnder(folder), join(scratch, 'all.sql')];
  const lines = lineCount(texts.join(''));
  writeFileSync(file, texts.join('\n'));
  const [own, peer] = [[], []];
  for (let run = 0; run < Number(values.runs); run++) {
    own.push(
      inEmptyFolder((out) => measured(['dist/cli.js', 'convert', folder, '--from', from, '--out', out])),
    );
    if (values.peer) peer.push(timePeer(folder, file));
  }
  const failed = own.find(({ status }) => status !== 0 && status !== 1);
  if (failed) throw new Error(`The conversion failed: ${failed.stderr}`);
  const { seconds, cpuSeconds, megabytes } = middle(own);
  const { stderr } = inEmptyFolder((out) => measured(['bench/stages.js', folder, from, out]));
  console.log(
    `${from}: ${lines} lines in ${rate(lines, seconds)}, ${megabytes} MB, ${(cpuSeconds / seconds).toFixed(2)} cores; ${await retriesIn(texts, from)}\n  ${stderr.trim()}`,
  );
  if (!values.peer) return;
  const other = middle(peer);
  console.log(
    `  peer: ${rate(lines, other.seconds)}; plport is ${(other.seconds / seconds).toFixed(2)} times as fast`,
  );
  console.log(
    `  the peer wrote ${other.lines} lines with ${other.routines} PL/pgSQL routines${other.routines === 0 ? ': IT DID NOT CONVERT THE INPUT' : ''}`,
  );
}

function timeStartUp() {
  const runs = (words) => middle(Array.from({ length: 11 }, () => measured(words))).seconds;
  const [bare, own] = [runs(['-e', '0']), runs(['dist/cli.js', 'translate', 'examples/orders.sql'])];
  console.log(`one procedure: ${Math.round(own * 1000)} ms, ${(own / bare).toFixed(1)} times node -e 0`);
}

try {
  if (positionals[0] && !values.from) throw new Error('Name the dialect of the folder with --from.');
  for (const from of values.from ? [values.from] : ['tsql', 'oracle'])
    await compare(from, positionals[0] ?? generated(from));
  timeStartUp();
} finally {
  rmSync(scratch, { recursive: true });
}
