// Tests of tSQLt and utPLSQL become pgTAP, and `plport test` runs them. The name of each says what it must give.
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { parse } from 'pg-connection-string';
import { expect, test } from 'vitest';
import { newDatabase, SERVER_URL, serverTest } from './server.js';
import { useWorkspace } from './workspace.js';

const { save, read, plport, path, list, flattened } = useWorkspace();
const ON_SERVER = SERVER_URL ? ` --database ${SERVER_URL}` : '';

function convert(from, flags = '') {
  for (const name of from === 'tsql' ? ['shop', 'tests'] : ['tests'])
    save(`db/${name}.sql`, readFileSync(`test/pgtap/${name}.${from}.sql`, 'utf8'));
  return plport(`convert db --from ${from} --out pg${flags}`);
}

function casesOf(junit) {
  const cases = junit.matchAll(/<testcase classname="(.*?)" name="(.*?)".*?(?:\/>|>\s*<(\w+))/g);
  return Array.from(cases, ([, suite, name, inner = 'passed']) => ({
    suite,
    name,
    status: inner === 'failure' ? 'failed' : inner,
  }));
}

function expectAsNamed(junit, from) {
  const cases = casesOf(junit);
  expect(cases).toHaveLength(
    readFileSync(`test/pgtap/tests.${from}.sql`, 'utf8').match(/\.\[test |--%test/g).length,
  );
  expect(cases.filter(({ name, status }) => !name.replace(/^test /, '').startsWith(status))).toEqual([]);
}

test('each assertion and double of tSQLt passes and fails as it should, and a failure says where and why', () => {
  convert('tsql');
  expect(flattened('pg/deploy.sql')).not.toMatch(/asserting|faking|fake_table|pgtap/i);
  expect(plport('test pg -o results.xml').status).toBe(1);
  const results = read('results.xml');
  expectAsNamed(results, 'tsql');
  expect(results).toMatch(/nearly\nExpected: 0.1234567\nActual: {3}0.1234568\n {2}at db\/tests.sql:22</);
  expect(results).toContain('&#60; (1.0000001)\n&#62; (1.0000002)\n&#60; (5.0000000)');
  expect(results).toMatch(
    /%disk%.*\n.*no mail server\n {2}at db\/shop.sql:24\n {2}at db\/shop.sql:28\n[^<]*db\/shop.sql:27: PL3604/,
  );
});

test('each matcher and annotation of utPLSQL passes and fails as it should', () => {
  convert('oracle');
  expect(plport('test pg --format junit -o results').status).toBe(1);
  expectAsNamed(read('results'), 'oracle');
  expect(read('results')).toMatch(/first\n.*\nsecond/);
  expect(read('results')).toContain('&#60; row 2: id = 3, label = &#34;x&#34;\n&#62; row 2: id = 2');
  const tagged = plport(`test pg --filter QUICK --format tap${ON_SERVER}`);
  expect(tagged).toMatchObject({ status: 0, stdout: 'TAP version 13\n1..1\nok 1 - hooks.passed_in_order\n' });
});

test('a fault that is planted in the converted code turns a test red', () => {
  convert('tsql');
  const run = () => plport(`test pg --filter faking*gone${ON_SERVER}`);
  expect(run().status).toBe(0);
  save(
    'pg/shop.sql',
    read('pg/shop.sql').replace('RETURN 20', 'RETURN 21').replace('SELECT 20', 'SELECT 21'),
  );
  expect(run()).toMatchObject({ status: 1, stdout: expect.stringContaining('Expected: 120') });
});

test('a test that hangs costs only itself', () => {
  const tests = ['one] AS PRINT 1', 'endless] AS WHILE 1 = 1 CONTINUE', 'two] AS PRINT 2'];
  save(
    'a.sql',
    ["EXEC tSQLt.NewTestClass 'Slow'", ...tests.map((each) => `CREATE PROCEDURE Slow.[test ${each}`)].join(
      '\nGO\n',
    ),
  );
  plport('convert a.sql --out pg');
  const { stdout } = plport('test pg --timeout 3 --format junit');
  expect(casesOf(stdout).map(({ status }) => status)).toEqual(['passed', 'error', 'passed']);
  expect(stdout).toContain('time limit');
});

test('the report says which routines a passing test ran', () => {
  convert('tsql');
  plport(`report db --from tsql --test -o report.json${ON_SERVER}`);
  const { totals, objects } = JSON.parse(read('report.json'));
  const tested = objects.filter((object) => object.tested).map(({ name }) => name);
  expect(tested).toEqual(expect.arrayContaining(['Noting', 'Taxed', 'Thank', 'ListCustomers']));
  expect(objects.find(({ name }) => name === 'Untested')).toMatchObject({
    tested: false,
    verdict: 'verified',
  });
  expect(totals.tests).toMatchObject({ objects: tested.length, skipped: 1 });
});

test('--scaffold writes a todo for each routine, and overwrites nothing', () => {
  save(
    'a.sql',
    'CREATE PROCEDURE Ship @id int, @left int OUTPUT AS PRINT @id\nGO\nCREATE FUNCTION Rate () RETURNS int AS BEGIN RETURN 1 END',
  );
  plport('convert a.sql --out pg');
  expect(plport('test pg')).toMatchObject({ status: 2, stderr: expect.stringContaining('--scaffold') });
  save('pg/pgtap/test_rate.sql', "SELECT plan(1);\nSELECT is(rate(), 2, 'by hand');\n");
  expect(plport(`test pg --scaffold${ON_SERVER}`).status).toBe(0);
  expect(read('pg/pgtap/test_ship.sql')).toContain(
    'CALL ship(p_id => NULL::integer, p_left => NULL::integer)',
  );
  expect(casesOf(plport(`test pg --format junit${ON_SERVER}`).stdout)).toEqual([
    { suite: 'test_rate', name: 'by hand', status: 'failed' },
    { suite: 'test_ship', name: 'ship runs', status: 'skipped' },
  ]);
  plport('convert a.sql --out pg');
  expect(list('pg/pgtap')).toEqual(['test_rate.sql', 'test_ship.sql']);
});

test("a framework's own source is left out with a note, and a user's assertion in its schema is test code", () => {
  save(
    'db/tSQLt.class.sql',
    'CREATE SCHEMA tSQLt\nGO\nCREATE PROCEDURE tSQLt.Private_Print AS not valid here\nGO\nCREATE PROCEDURE tSQLt.Fail AS PRINT 1',
  );
  save(
    'db/own.sql',
    `CREATE PROCEDURE tSQLt.AssertOdd @n int AS IF @n % 2 = 0 EXEC tSQLt.Fail 'even'\nGO
EXEC tSQLt.NewTestClass 'Odd'\nGO\nCREATE PROCEDURE Odd.[test three] AS EXEC tSQLt.AssertOdd 3`,
  );
  expect(plport('convert db --from tsql --out pg -v')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('PL6001'),
  });
  expect(flattened('pg/deploy.sql')).not.toMatch(/tsqlt/i);
  expect(plport(`test pg${ON_SERVER}`).status).toBe(0);
});

for (const from of ['tsql', 'oracle'])
  serverTest(`pg_prove runs a converted suite of ${from} without plport`, async () => {
    convert(from);
    const { host, port, user, password, database } = parse((await newDatabase()).url);
    const env = {
      ...process.env,
      PGHOST: host,
      PGPORT: port ?? '',
      PGUSER: user,
      PGPASSWORD: password,
      PGDATABASE: database,
    };
    const run = (command, ...words) => spawnSync(command, words, { cwd: path('pg'), env, encoding: 'utf8' });
    expect(run('psql', '-f', 'deploy.sql', '-v', 'ON_ERROR_STOP=1').status).toBe(0);
    const { stdout } = run(
      'pg_prove',
      '--verbose',
      ...list('pg/pgtap')
        .filter((name) => /^\w+\.sql$/.test(name))
        .map((name) => `pgtap/${name}`),
    );
    const lines = stdout.match(/^(?:not )?ok \d+ - .*/gm);
    expect(lines.length).toBeGreaterThan(30);
    expect(
      lines.filter((line) => line.startsWith('ok') !== /\.(?:test )?(?:passed|skipped)/.test(line)),
    ).toEqual([]);
    expect(stdout).not.toMatch(/Bad plan|Dubious/);
  });
