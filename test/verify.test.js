import { appendFileSync, cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { convert, verify } from '../dist/index.js';
import { useWorkspace } from './workspace.js';

const { path, plport, read, save } = useWorkspace();

const BOATS = 'CREATE TABLE Boats (Id int)\nGO\n';
const WRONG = 'CREATE PROCEDURE Wrong AS\nIF 1 = 0\n  DELETE Boats WHERE Keel = 1\nGO\n';

async function converted(source) {
  save('db.sql', source);
  await convert([path('db.sql')], { from: 'tsql', out: path('pg') });
}

const verdicts = ({ objects }) => Object.fromEntries(objects.map(({ id, verdict }) => [id, verdict]));

test('a failure names the source line, the converted line and the cause, and exits 1', async () => {
  await converted(BOATS + WRONG);
  const { status, stdout, stderr } = plport('verify pg');
  const line =
    read('pg/db.sql')
      .split('\n')
      .findIndex((text) => text.includes('keel')) + 1;
  expect(stderr).toMatch(
    /^db\.sql:5:22: error PL5005: .*column "keel" does not exist\n {4}DELETE Boats WHERE Keel/m,
  );
  expect(stderr).toContain(`converted at ${join('pg', 'db.sql')}:${line}: DELETE FROM boats WHERE keel = 1;`);
  expect(stderr).toMatch(/2 objects on .*: 1 verified, 0 loaded but partly unchecked, 1 failed\.\n$/);
  expect(stdout).toBe('failed    procedure wrong\n');
  expect(status).toBe(1);
});

test('convert --verify exits 0 when all is verified', () => {
  save('db.sql', `${BOATS}CREATE PROCEDURE Scrap AS DELETE Boats`);
  const { status, stdout } = plport('convert db.sql --from tsql --out pg --verify --verbose');
  expect(stdout).toBe('verified  table boats\nverified  procedure scrap\n');
  expect(status).toBe(0);
});

test('dynamic SQL leaves its routine unchecked, which is no failure', async () => {
  await converted('CREATE PROCEDURE Runs @Text nvarchar(max) AS EXEC (@Text)');
  const { status, stdout, stderr } = plport('verify pg');
  expect(stderr).toContain('warning PL5020');
  expect(stdout).toBe('unchecked procedure runs\n');
  expect(status).toBe(0);
});

test('what is absent is reported once, by its first cause, with all that it blocks', async () => {
  await converted(
    [
      'CREATE VIEW Moored AS SELECT Id FROM Berths',
      'CREATE PROCEDURE ReadsTable AS DELETE Berths DELETE Berths WHERE Id = 1',
      'CREATE PROCEDURE ReadsView AS DELETE Moored',
      'CREATE TABLE Lost (Id int)',
      'CREATE PROCEDURE ReadsLost AS DELETE Lost',
      'CREATE VIEW Broken AS SELECT FROM WHERE',
      'CREATE PROCEDURE ReadsBroken AS DELETE Broken',
    ].join('\nGO\n'),
  );
  save('pg/db.sql', read('pg/db.sql').replace(/CREATE TABLE lost[^;]*;/, ''));
  const result = await verify(path('pg'));
  expect(result.blockers.map(({ places }) => places.map(({ line }) => line))).toEqual([
    [1, 3, 3, 5],
    [9],
    [13],
  ]);
  expect(result.blockers).toMatchObject([
    {
      kind: 'table',
      name: 'berths',
      cause: 'missing',
      blocks: ['view moored', 'procedure readstable', 'procedure readsview'],
    },
    { kind: 'table', name: 'lost', cause: 'lost', blocks: ['procedure readslost'] },
    { kind: 'view', name: 'broken', cause: 'failed', blocks: ['procedure readsbroken'] },
  ]);
  const errors = result.diagnostics.filter(({ severity }) => severity === 'error');
  expect(errors.map(({ code, line }) => `${code} ${line}`)).toEqual([
    'PL5002 1',
    'PL5003 9',
    'PL5006 11',
    'PL5004 11',
  ]);
  expect(new Set(Object.values(verdicts(result)))).toEqual(new Set(['failed']));
});

test('an edited helper is bound too, and a temporary table that was not converted is no gap in the input', async () => {
  await converted(
    "CREATE PROCEDURE Copies AS\nSELECT * INTO #Copy FROM Far.Harbour.dbo.Boats\nPRINT ISNUMERIC('1')\nDELETE #Copy",
  );
  appendFileSync(
    path('pg/plport-runtime.sql'),
    "CREATE FUNCTION plport.mine() RETURNS int LANGUAGE plpgsql AS 'BEGIN RETURN oars; END';",
  );
  const result = await verify(path('pg'));
  expect(verdicts(result)).toMatchObject({
    'function plport.isnumeric': 'verified',
    'function plport.mine': 'failed',
  });
  expect(result.blockers).toMatchObject([{ name: 'tmp_copy', cause: 'lost' }]);
});

test('an edit leaves the other statements their source lines, also when the source is gone', async () => {
  await converted(BOATS + WRONG);
  save(
    'pg/db.sql',
    `-- Mine.\r\nSELECT mast FROM pg_class;\r\n${read('pg/db.sql').replaceAll('\n', '\r\n')}`,
  );
  rmSync(path('db.sql'));
  const { diagnostics } = await verify(path('pg'));
  expect(diagnostics).toMatchObject([
    { code: 'PL5021', file: path('pg/db.sql') },
    { code: 'PL5007', file: path('pg/db.sql'), line: 2 },
    { code: 'PL5005', file: path('db.sql'), line: 5, sourceLine: '' },
  ]);
});

test('a fault in an override is not put down to the conversion', async () => {
  save('db.sql', BOATS + WRONG);
  save(
    'mine/wrong.sql',
    'CREATE PROCEDURE wrong() LANGUAGE plpgsql AS $$ BEGIN PERFORM oars; END $$;\nSELECT mast;',
  );
  await convert([path('db.sql')], { from: 'tsql', out: path('pg'), overrides: path('mine') });
  const { diagnostics, objects } = await verify(path('pg'));
  expect(diagnostics).toMatchObject([
    { code: 'PL5007', file: path('pg/db.sql'), sourceLine: expect.stringContaining('oars') },
    { code: 'PL5007', sourceLine: 'SELECT mast;' },
  ]);
  expect(objects[1]).toMatchObject({ id: 'procedure wrong', source: { line: 3 } });
});

test('a folder that has no source map is verified at its converted lines, and can be converted over', async () => {
  cpSync('test/verify/folder-without-map', path('pg'), { recursive: true });
  const result = await verify(path('pg'));
  expect(verdicts(result)).toEqual({
    'table boats': 'verified',
    'procedure scrap': 'verified',
    'procedure wrong': 'failed',
  });
  expect(result.diagnostics).toMatchObject([
    { code: 'PL5022' },
    { code: 'PL5001', file: path('pg/boats.sql'), sourceLine: expect.stringContaining('keel') },
  ]);
  await converted(BOATS);
  expect(JSON.parse(read('pg/plport-map.json')).version).toBe(1);
});

test('the source map is the same on every run, and leaves the SQL as translate prints it', async () => {
  save('db.sql', 'CREATE PROCEDURE Counts @N int AS\nIF @N = 1 PRINT 1\nELSE IF @N = 2 PRINT 2');
  for (const out of ['one', 'two']) plport(`convert db.sql --from tsql --out ${out}`);
  expect(read('one/plport-map.json')).toBe(read('two/plport-map.json'));
  expect(read('one/db.sql')).toBe(plport('translate db.sql --from tsql').stdout);
});

test('a script that never ends is stopped, and the rest is verified', async () => {
  await converted(`${BOATS}WHILE 1 = 1 PRINT 'again'\nGO\nWAITFOR DELAY '01:00'\nGO\n${WRONG}`);
  const result = await verify(path('pg'), { timeout: 2 });
  expect(result.diagnostics).toMatchObject([
    { code: 'PL5008', line: 3, message: expect.stringContaining('time limit of 2 s') },
    { code: 'PL5008', line: 5 },
    { code: 'PL5005', line: 9 },
  ]);
  expect(verdicts(result)['table boats']).toBe('verified');
}, 180_000);

test('a recursion without end costs one statement, and an extension that PGlite lacks fails nothing', async () => {
  await converted(BOATS);
  appendFileSync(
    path('pg/db.sql'),
    `CREATE FUNCTION again() RETURNS int LANGUAGE plpgsql AS 'BEGIN RETURN again(); END';
    SELECT again();
    CREATE EXTENSION dblink;
    CREATE PROCEDURE remote() LANGUAGE plpgsql AS $$ BEGIN PERFORM dblink_exec('SELECT'); END $$;`,
  );
  const result = await verify(path('pg'));
  expect(verdicts(result)).toEqual({
    'table boats': 'verified',
    'function again': 'verified',
    'script db.sql': 'failed',
    'procedure remote': 'unchecked',
  });
});

test.each([
  ['verify nowhere', 'nowhere: no such file or folder'],
  ['verify .', 'not a folder that plport convert wrote'],
  ['verify db.sql', 'not a folder that plport convert wrote'],
  ['verify newer', 'written by a newer plport'],
  ['verify bare', 'deploy.sql: cannot be read'],
  ['verify pg --timeout soon', 'must be a number'],
  ['verify pg --database me:secret@host', 'takes a URL'],
  ['verify pg --database postgresql://me:12/secret@host', 'percent-encoded'],
  ['verify postgresql://me:secret@host/db', 'no such file or folder'],
  ['verify pg --server=postgresql://me:secret@host/db', 'unknown option'],
  ['convert db.sql --out pg --timeout 5', 'need --verify'],
])('%s gets one line, and exits 2', async (words, message) => {
  await converted(BOATS);
  save('newer/plport-manifest.json', '{ "version": 99, "files": {} }');
  save('bare/plport-manifest.json', '{ "version": 1, "files": {} }');
  const { status, stderr } = plport(words);
  expect(stderr.trim().split('\n')).toEqual([expect.stringContaining(message)]);
  expect(stderr).not.toContain('secret');
  expect(status).toBe(2);
});

test('what the target lacks fails, though the embedded PostgreSQL has it', async () => {
  await converted('CREATE TABLE Keys (k varbinary(9))\nGO\nCREATE VIEW Last AS SELECT MAX(k) AS k FROM Keys');
  expect(plport('verify pg').status).toBe(0);
  appendFileSync(
    path('pg/db.sql'),
    "CREATE VIEW own AS SELECT max(k) FROM keys;\nCREATE VIEW valid AS SELECT '1' IS JSON AS yes;\n",
  );
  expect(plport('verify pg').stderr).toMatch(
    /max\(bytea\) is not in PostgreSQL 15[^]*IS JSON is not in|IS JSON is not in PostgreSQL 15[^]*max\(bytea\) is not in/,
  );
  expect(plport('verify pg --target 18').status).toBe(0);
});
