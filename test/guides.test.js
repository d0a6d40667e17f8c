// Runs each example that `explain`, the diagnostics page and the report show.
import { truncateSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { translate } from '../dist/index.js';
import { CATALOGUE } from '../src/diagnostics/catalogue/index.ts';
import { GUIDES } from '../src/diagnostics/guides/index.ts';
import { openDatabase } from './database.js';
import { useWorkspace } from './workspace.js';

const { plport, save, read, path, flattened } = useWorkspace();
const SERVER = process.env.PLPORT_TEST_DATABASE;
// Faults in plport, and the code that stands for a family.
const NEVER_EXPECTED = ['PL1090', 'PL2001', 'PL2202'];

let database;
beforeAll(async () => (database = await openDatabase()));
afterAll(() => database.close());

/** The diagnostics that a command prints. */
function run(command) {
  const server = SERVER && /verify/.test(command) ? ` --database ${SERVER}` : '';
  const { status, stderr } = plport(`${command.replace(/^plport /, '')} --verbose${server}`);
  expect(status, stderr).toBeLessThan(2);
  return Array.from(
    stderr.matchAll(/: (error|warning|note) (PL\d{4}): (.*)/g),
    ([, severity, code, message]) => ({ severity, code, message }),
  );
}

/** Only an example that needs files or a database pays for a process. */
async function converted(code, { from, given = '', files, settings }, source) {
  const text = `${given}\n${from === 'tsql' ? 'GO\n' : ''}${source}\n`;
  if (settings) {
    save('settings.json', JSON.stringify(settings));
    return translate(text, { from, config: path('settings.json') });
  }
  if (!files && !source.includes(':r ') && !code.startsWith('PL5')) return translate(text, { from });
  for (const [name, content] of Object.entries({ ...files, 'example.sql': text }))
    save(`db/${name}`, content);
  const diagnostics = run(`convert db --from ${from} --out pg${code.startsWith('PL5') ? ' --verify' : ''}`);
  return { diagnostics, sql: flattened('pg/deploy.sql') };
}

function expectCause(diagnostics, code, about = '') {
  const messages = diagnostics.map((each) => `${each.code} ${each.message}`.toLowerCase());
  expect(messages).toContainEqual(expect.stringMatching(`^${code}.*${about}`.toLowerCase()));
}

function expectCured(diagnostics, code) {
  expect(diagnostics.filter((each) => each.code === code || each.severity === 'error')).toEqual([]);
}

function checkCommands(code, { files, earlier = [], command, remedy }) {
  for (const [name, content] of Object.entries(files)) {
    save(name, content.bytes ? 'PRINT 1\n' : Buffer.from(content));
    if (content.bytes) truncateSync(path(name), content.bytes);
  }
  for (const step of earlier) {
    if (typeof step === 'string') run(step);
    else save(step.edit, read(step.edit).replace(step.from, step.to));
  }
  expectCause(run(command), code);
  expectCured(run(remedy), code);
}

async function checkCode(code, example) {
  const { about, from, given, before, mended, becomes, postgres, rows = '', trial = '', prints } = example;
  const { diagnostics, sql } = await converted(code, example, before);
  expectCause(diagnostics, code, about);
  const flat = (text) => text.replace(/\s+/g, ' ').trim();
  if (mended) expectCured((await converted(code, example, mended)).diagnostics, code);
  else if (becomes) expect(flat(sql)).toContain(flat(becomes));
  else {
    const setUp = given ? (await translate(given, { from })).sql : '';
    expect(await database.run([setUp, rows, postgres, trial].join('\n'))).toBe(`${prints}\n`);
  }
}

test('each code has a guide, with an example unless no input brings it about', () => {
  const codes = CATALOGUE.map(({ code }) => code);
  expect(Object.keys(GUIDES).sort(), 'add a guide to src/diagnostics/guides/').toEqual(codes);
  expect(codes.filter((code) => GUIDES[code].examples.length === 0)).toEqual(NEVER_EXPECTED);
});

describe.each(Object.entries(GUIDES).filter(([, { examples }]) => examples.length > 0))(
  '%s',
  (code, { examples }) => {
    test.each(examples)('example %#', (example) =>
      (example.command ? checkCommands : checkCode)(code, example),
    );
  },
);

test('explain prints the title, the advice and the example, and lists the codes', () => {
  const { stdout } = plport('explain 2013');
  expect(stdout).toMatch(
    /^PL2013: Types that the input does not define\n[^]*What to do: Convert its definition/,
  );
  expect(stdout).toContain('After, in the source:\n    CREATE TYPE dbo.Phone FROM varchar(25);');
  expect(plport('explain').stdout.match(/^PL\d{4}/gm)).toEqual(CATALOGUE.map(({ code }) => code));
  expect(plport('explain PL9')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('no diagnostic has the code PL9'),
  });
});
