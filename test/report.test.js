import { cpSync } from 'node:fs';
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest';
import { openDatabase } from './database.js';
import { useWorkspace } from './workspace.js';

const { plport, save, read, path, list, flattened } = useWorkspace();
const SERVER = process.env.PLPORT_TEST_DATABASE;
const VERIFY = SERVER ? `--verify --database ${SERVER}` : '--verify';

let database;
beforeAll(async () => (database = await openDatabase()));
afterAll(() => database.close());
beforeEach(() => cpSync('test/report', path('.'), { recursive: true }));

const reportOf = (words) => JSON.parse(plport(`report ${words} --format json`).stdout);
const byName = ({ objects }, pick) =>
  Object.fromEntries(objects.map((object) => [object.name, pick(object)]));
const embedded = (page) => JSON.parse(/id="report">([^]*?)<\/script>/.exec(page)[1]);

test('counts each object once, and never one that holds an error as converted', () => {
  const before = list('.');
  const { status, stdout, stderr } = plport('report shop --format json');
  const report = JSON.parse(stdout);
  expect(byName(report, (object) => object.status)).toEqual({
    'Sales.Orders': 'converted',
    'Sales.Largest': 'converted',
    'dbo.Doubled': 'converted',
    'Sales.ListOrders': 'converted',
    'Sales.Place': 'converted',
    'Sales.ShowLargest': 'converted',
    'dbo.ClearBaskets': 'review',
    'dbo.RunAny': 'review',
    'Sales.LoadDaily': 'unconverted',
    'Sales.LoadWeekly': 'unconverted',
    'Sales.Archive': 'unconverted',
  });
  expect(report.totals).toMatchObject({ objects: 11, converted: 8, errors: 4, warnings: 2 });
  expect(stdout).not.toMatch(/"verdicts?"/);
  expect(stderr).toContain('11 objects: 8 converted (not verified), 3 left to fix.');
  expect(status).toBe(1);
  expect(list('.')).toEqual(before);
});

test('tells what each object uses, what is missing, and what lies outside the database', () => {
  const report = reportOf('shop');
  expect(byName(report, ({ uses }) => uses)).toMatchObject({
    'Sales.ListOrders': ['function:doubled', 'table:sales.orders'],
    'Sales.LoadWeekly': ['table:sales.orders'],
    'Sales.Orders': [],
  });
  expect(report.missing).toEqual([
    { kind: 'table or view', name: 'dbo.Baskets', objects: ['procedure:clearbaskets'] },
  ]);
  expect(report.outside.map(({ feature, objects }) => [feature, objects.length])).toEqual([
    ['Other servers and databases', 1],
    ['Files', 3],
    ['The extension citext', 0],
  ]);
});

test('orders the work by what it frees, and charges less for repeats', () => {
  const { causes, effort } = reportOf('shop');
  expect(causes.slice(0, 2)).toMatchObject([
    { code: 'PL2302', occurrences: 3, frees: 2, minutes: 60 + 15 + 15, example: { isOfThisCause: true } },
    { code: 'PL2004', occurrences: 1, frees: 0, minutes: 60 },
  ]);
  const calls = 3 * 5;
  const sum = 90 + 60 + 2 + 30 + calls;
  expect(effort).toMatchObject({ minutes: sum, lowMinutes: sum / 2, highMinutes: sum * 2 });

  save('plport.config.json', {
    silence: ['PL2210'],
    report: { title: 'Shop', effortMinutes: { PL2302: 10 }, repeatDiscount: 0.5 },
  });
  expect(reportOf('shop')).toMatchObject({
    title: 'Shop',
    effort: { minutes: 20 + 60 + 2 + calls },
    totals: { silenced: 1 },
  });
  save('plport.config.json', { report: { effortMinutes: { PL9999: 1 } } });
  expect(plport('report shop').stderr).toBe(
    'plport: plport.config.json: report.effortMinutes.PL9999: no diagnostic has the code PL9999\n',
  );
});

test('--verify adds verdicts, and a fix also frees the objects that wait for it', () => {
  save(
    'shop/keys.sql',
    'CREATE TABLE Lines (Id int)\nGO\nCREATE TABLE Notes (Id int)\nGO\nALTER TABLE Notes ADD FOREIGN KEY (Id) REFERENCES Gone (Id)',
  );
  const report = reportOf(`shop ${VERIFY}`);
  expect(byName(report, ({ status, verdict }) => `${status} ${verdict}`)).toMatchObject({
    'Sales.Orders': 'converted verified',
    'Sales.Largest': 'failed failed',
    'Sales.ShowLargest': 'failed failed',
    'dbo.ClearBaskets': 'failed failed',
    'dbo.RunAny': 'review unchecked',
    'Sales.LoadDaily': 'unconverted failed',
    Lines: 'converted verified',
    Notes: 'failed failed',
  });
  expect(report.totals).toMatchObject({
    objects: 13,
    converted: 6,
    verdicts: { verified: 5, unchecked: 1, failed: 7 },
  });
  expect(report.causes.find(({ code }) => code === 'PL5000')).toMatchObject({
    objects: ['view:sales.largest'],
    frees: 2,
  });
  expect(report.findings.find(({ code }) => code === 'PL5000')).toMatchObject({
    file: 'tables.sql',
    line: 10,
    converted: { file: 'tables.sql' },
  });
});

test('a member of a package is an object, and a failure costs only that member', () => {
  const report = reportOf('billing');
  expect(byName(report, ({ kind, status, lines }) => `${kind} ${status} ${lines}`)).toEqual({
    invoices: 'table converted 1',
    id_list: 'type converted 1',
    billing: 'package converted 9',
    'billing.charged': 'function converted 5',
    'billing.post': 'function converted 8',
    'billing.doubled': 'function converted 6',
    'billing.send': 'procedure unconverted 4',
  });
  expect(byName(report, ({ call }) => call)['billing.charged']).toBeUndefined();
});

test('finds objects under guards, in strings and in text that does not parse, and counts a file that cannot be read', () => {
  save(
    'old/all.sql',
    `IF OBJECT_ID('Towns') IS NULL BEGIN CREATE TABLE Towns (Id int) PRINT 'made' END
GO
IF OBJECT_ID('Stub') IS NULL EXEC ('CREATE PROCEDURE Stub AS RETURN')
GO
ALTER PROCEDURE Stub AS PRINT 1
GO
CREATE PROCEDURE dbo.Broken @N AS AS
GO
INSERT Towns VALUES (1)`,
  );
  save('old/packed.sql', Buffer.from([80, 75, 3, 4, 0, 0, 0, 0, 1, 0, 0, 2]));
  expect(reportOf('old --from tsql').objects.map(({ id, status }) => `${id} ${status}`)).toEqual([
    'table:towns converted',
    'procedure:stub converted',
    'procedure:broken unconverted',
    'script:all.sql converted',
    'script:packed.sql unconverted',
  ]);
});

/** Runs the new call of a routine with these values in the place of its question marks. */
async function called(report, name, values, around = (call) => call) {
  const { after } = byName(report, ({ call }) => call)[name];
  const deployed = await database.run(flattened('pg/deploy.sql'));
  const call = after.replaceAll('?', () => values.shift());
  return (await database.run(`${flattened('pg/deploy.sql')}\n${around(`${call};`)}`)).slice(deployed.length);
}

const catching = (call) =>
  `DO $$ DECLARE d text; BEGIN EXECUTE $c$${call}$c$; EXCEPTION WHEN OTHERS THEN GET STACKED DIAGNOSTICS d = PG_EXCEPTION_DETAIL; RAISE NOTICE '%', trim(SQLSTATE || ' ' || d); END $$;`;

test('the new calls of T-SQL routines work as the report says', async () => {
  plport('convert shop --out pg');
  const report = embedded(read('pg/plport-report.html'));
  const { before, changes } = byName(report, ({ call }) => call)['Sales.Place'];
  expect(before).toBe('EXEC ? = Sales.Place @Id = ?, @Count = ? OUTPUT');
  expect(changes.map(({ text }) => text).join('\n')).toMatch(
    /p_count, p_return_code, p_results[^]*column p_return_code[^]*FETCH ALL[^]*\(50007\) have the SQLSTATE P0001/,
  );
  const fetching = (call) =>
    `BEGIN; ${call} SELECT format('FETCH ALL FROM %I', name) FROM pg_cursors WHERE name <> '' \\gexec\nCOMMIT;`;
  expect(await called(report, 'Sales.Place', [8, 'NULL'], fetching)).toMatch(/^1\|3\|\{".*"\}\n8\n$/);
  expect(await called(report, 'Sales.Place', ['(-1)', 'NULL'], catching)).toBe(
    'P0001 Msg 50007, Level 16, State 1\n',
  );
  expect(
    await called(
      report,
      'Sales.ListOrders',
      ["'ELY'::varchar"],
      (call) => `INSERT INTO sales.orders VALUES (1, 'Ely', 5); ${call}`,
    ),
  ).toBe('1|10\n');
  expect(await called(report, 'dbo.Doubled', [21])).toBe('42\n');
});

test('the new calls of Oracle routines work as the report says', async () => {
  plport('convert billing --out pg');
  const report = embedded(read('pg/plport-report.html'));
  expect(
    byName(report, ({ call }) => call && [call.before, ...call.changes.map(({ kind }) => kind)]),
  ).toMatchObject({
    'billing.post': ['BEGIN ? := billing.post(id => ?, total => ?); END;', 'outputs', 'result', 'errors'],
    'billing.doubled': ['SELECT * FROM TABLE(billing.doubled(?))', 'rows', 'collection'],
  });
  expect(JSON.stringify(report)).toContain('ORA-20042 as U0042');
  expect(await called(report, 'billing.post', [1])).toBe('12|posted\n');
  expect(await called(report, 'billing.post', ['(-1)'], catching)).toBe('U0042\n');
  expect(await called(report, 'billing.doubled', ["'{1,4}'"])).toBe('2\n8\n');
});

test('calls and uses follow the names of the configuration', () => {
  save('plport.config.json', {
    names: { style: 'snake', parameterPrefix: 'in_' },
    schemas: { Sales: 'trade' },
  });
  expect(byName(reportOf('shop'), ({ call, uses }) => [call?.after, uses])['Sales.ListOrders']).toEqual([
    'SELECT * FROM trade.list_orders(in_town => ?::citext)',
    ['function:doubled', 'table:sales.orders'],
  ]);
});

test('an override takes the place of its object, and of its errors', () => {
  save('own/sales.loaddaily.sql', 'CREATE PROCEDURE sales.loaddaily() LANGUAGE sql AS $$ SELECT 42 $$;');
  const page = plport('report shop --overrides own').stdout;
  expect(byName(embedded(page), (object) => object)['Sales.LoadDaily']).toMatchObject({
    status: 'converted',
    notes: 1,
  });
  expect(page).toContain('$$ SELECT 42 $$');
});

test('convert writes the same page as report does, from whichever folder it is run', () => {
  save('shop/a.sql', 'CREATE TABLE A (Id int PRIMARY KEY, B int REFERENCES B (Id))');
  save('shop/b.sql', 'CREATE TABLE B (Id int PRIMARY KEY, A int REFERENCES A (Id))');
  expect(plport('convert shop --out pg').stderr).toMatch(/Report: pg.plport-report\.html\n/);
  plport(`convert ${path('shop')} --out ${path('deep/er')}`);
  const page = read('pg/plport-report.html');
  expect(page).toContain('was moved to the output of b.sql');
  expect(read('deep/er/plport-report.html')).toBe(page);
  expect(plport('report shop').stdout).toBe(page);
});

test('convert --verify puts the verdicts into its report, also of edited code, and --check accepts that', () => {
  save('one/a.sql', 'CREATE TABLE Boats (Id int)\nGO\nCREATE PROCEDURE Scrap AS DELETE Boats');
  plport('convert one --from tsql --out pg');
  save('pg/a.sql', read('pg/a.sql').replace('FROM boats', 'FROM boats WHERE sunk'));
  plport(`convert one --from tsql --out pg ${VERIFY}`);
  expect(byName(embedded(read('pg/plport-report.html')), ({ verdict }) => verdict)).toEqual({
    Boats: 'verified',
    Scrap: 'failed',
  });
  expect(plport('convert one --from tsql --out pg --check').status).toBe(0);
});

test('the page holds the start of a long script, and the lines around its diagnostics', () => {
  const rows = Array.from({ length: 2000 }, (_, index) => `INSERT Towns VALUES (${index})`);
  rows[1500] = "BULK INSERT Towns FROM 'more.csv'";
  save('data/rows.sql', `CREATE TABLE Towns (Id int)\nGO\n${rows.join('\n')}`);
  const page = plport('report data --from tsql').stdout;
  const { source, converted, omittedLines } = JSON.parse(/id="listings">.*\n(.*)<\/script>/.exec(page)[1]);
  expect(source.map(({ line, text }) => [line, text.split('\n').length])).toEqual([
    [3, 300],
    [1500, 7],
  ]);
  expect(converted.at(-1).text).toContain('not converted');
  expect(omittedLines).toBeGreaterThan(3000);
});

test('--baseline shows what was fixed, broken, added and removed, though lines have moved', () => {
  plport('report shop -o old.json');
  save('old16.json', Buffer.from(`\uFEFF${read('old.json')}`, 'utf16le'));
  const changed = read('shop/routines.sql')
    .replace(/BULK INSERT.*weekly.*/, 'PRINT 1')
    .replace('RETURN 3', 'RETURN @Undeclared')
    .replace('dbo.ClearBaskets AS DELETE dbo.Baskets', 'dbo.Fresh AS PRINT 1');
  save('shop/routines.sql', `-- Moves every line.\n${changed}`);
  expect(reportOf('shop --baseline old16.json').progress).toMatchObject({
    totals: { converted: 8 },
    fixed: ['procedure:sales.loadweekly'],
    broken: ['procedure:sales.place'],
    added: ['procedure:fresh'],
    removed: ['procedure:clearbaskets'],
    newFindings: 1,
    resolvedFindings: 2,
  });
  expect(plport('report shop --baseline old.json --format markdown').stdout).toContain(
    'Objects: 1 fixed, 1 newly in error, 1 added, 1 removed.',
  );
  const { results } = JSON.parse(plport('report shop --baseline old.json --format sarif').stdout).runs[0];
  expect(results.filter(({ baselineState }) => baselineState === 'new').map(({ ruleId }) => ruleId)).toEqual([
    'PL2200',
  ]);
});

test.each([
  ['shop --baseline gone.json', 'gone.json: no such file or folder'],
  ['shop --baseline shop/tables.sql', 'shop/tables.sql: not valid JSON'],
  ['shop --baseline other.json', 'other.json: not a report'],
  ['shop --baseline newer.json', 'newer.json: written by a newer plport'],
  ['shop --baseline cut.json', 'cut.json: damaged at title'],
  ['shop -o shop/tables.sql', 'shop/tables.sql: the output would replace this input'],
  ['shop -o gone/report.html', 'gone/report.html: cannot be written: no such file or folder'],
  ['shop --timeout 3', '--database and --timeout need --verify'],
])('report %s gets one line', (words, message) => {
  save('other.json', { version: 1 });
  save('newer.json', { version: 2, plportVersion: '9.0.0' });
  save('cut.json', { version: 1, plportVersion: '0.1.0' });
  const { status, stderr } = plport(`report ${words}`);
  expect(stderr.split('\n')).toEqual([expect.stringContaining(`plport: ${message}`), '']);
  expect(status).toBe(2);
  expect(read('shop/tables.sql')).toContain('CREATE TABLE');
});

test("Oracle's own views are no scripts to add", () => {
  save('own.sql', 'CREATE VIEW lines AS SELECT 1 n FROM dba_hist_snapshot, all_plsql_types, user_accounts;');
  const { missing, outside } = reportOf('own.sql --from oracle');
  expect(missing.map(({ name }) => name)).toEqual(['user_accounts']);
  expect(outside[0].need).toContain('dba_hist_snapshot, all_plsql_types');
});

test('the estimate includes the changed calls, and the terminal has the counts of the report', () => {
  save('plport.config.json', { report: { callMinutes: 30 } });
  save(
    'one.sql',
    'CREATE TABLE T (Id int)\nGO\nCREATE INDEX i ON T (Id)\nGO\nCREATE PROCEDURE P AS SELECT Id FROM T',
  );
  const { stderr } = plport(`convert one.sql -o pg ${VERIFY}`);
  const { effort, totals } = embedded(read('pg/plport-report.html'));
  expect(effort).toMatchObject({ minutes: 30, changedCalls: 1 });
  expect(totals.objects).toBe(2);
  expect(stderr).toMatch(/^2 objects on .*: 2 verified/m);
});
