// Input that could be misread in silence. The values are model-labelled.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { translate } from '../dist/index.js';
import { openDatabase } from './database.js';
import { useWorkspace } from './workspace.js';

const { plport, save, path } = useWorkspace();
let database;
beforeAll(async () => (database = await openDatabase()));
afterAll(() => database.close());

const printed = async (from, source, options) =>
  database.run((await translate(source, { from, ...options })).sql);

const ARCHIVE = `USE Past
CREATE TABLE dbo.Orders (Id int)
GO
USE Shop
CREATE TABLE dbo.Orders (Id int)
INSERT Orders VALUES (1), (2)
GO
CREATE PROCEDURE Store AS
INSERT Past.dbo.Orders SELECT Id FROM Shop..Orders WHERE Id = 1
DELETE Orders WHERE Id IN (SELECT Id FROM Past.dbo.Orders)
GO
EXEC Store
SELECT Id FROM Orders
USE Past
SELECT Id FROM Orders`;

test('tables of one name in two databases stay two', async () => {
  expect(await printed('tsql', ARCHIVE)).toBe('2\n1\n');
});

test('a dynamic text runs in the database of its own USE or of its sp_executesql, and leaves the caller in its own', async () => {
  const source = `${ARCHIVE}
GO
EXEC ('USE Shop; UPDATE Orders SET Id = Id + 10')
EXEC Shop.sys.sp_executesql N'UPDATE Orders SET Id = Id + 100'
GO
SELECT Id FROM Orders
IF 1 = 1 USE Shop
GO
SELECT Id FROM Orders`;
  const { sql, diagnostics } = await translate(source, { from: 'tsql' });
  expect(await database.run(sql)).toBe('2\n1\n1\n112\n');
  expect(diagnostics.map(({ message }) => message).join()).toContain('whether or not it runs');
});

test('the configuration gives each database its schema', async () => {
  save('config.json', { version: 1, databases: { Shop: 'public', Past: 'history' } });
  const { sql, diagnostics } = await translate(ARCHIVE, { from: 'tsql', config: path('config.json') });
  expect(await database.run(`${sql}TABLE history.orders; TABLE public.orders;`)).toBe('2\n1\n1\n2\n');
  expect(diagnostics.map(({ code }) => code)).not.toContain('PL2006');
});

test("another Oracle user's table is not taken for the scripts' own of that name", async () => {
  const source = `CREATE TABLE orders (id NUMBER);
CREATE PROCEDURE store IS BEGIN
  INSERT INTO past.orders SELECT id FROM orders WHERE id = 1;
  DELETE FROM orders WHERE id IN (SELECT id FROM past.orders);
END;
/`;
  const { sql } = await translate(source, { from: 'oracle' });
  const rows =
    'CREATE SCHEMA past; CREATE TABLE past.orders (id numeric); INSERT INTO orders VALUES (1), (2);';
  expect(await database.run(`${sql}${rows} CALL store(); TABLE orders;`)).toBe('2\n');
});

test("a user's function is not taken for a built-in, of an old PostgreSQL or a new one", async () => {
  const source = ['md5', 'casefold'].map(
    (name) =>
      `CREATE FUNCTION dbo.${name} (@t varchar(9)) RETURNS varchar(9) AS BEGIN RETURN 'own' END\nGO\nSELECT dbo.${name}('A')\nGO\n`,
  );
  for (const caseSensitive of [false, true])
    expect(await printed('tsql', source.join(''), { caseSensitive })).toBe('own\nown\n');
});

test('two definitions get a warning that names both, unless the user gave their order', () => {
  save('db/a.sql', 'CREATE OR REPLACE VIEW one AS SELECT 1 AS n FROM dual;');
  save('db/b.sql', 'CREATE OR REPLACE VIEW one AS SELECT 2 AS n FROM dual;');
  expect(plport('convert db --out pg --from oracle').stderr).toMatch(/PL1022: .*a\.sql.*b\.sql/);
  expect(plport('convert db/b.sql db/a.sql --out pg --from oracle').stderr).not.toContain('PL1022');
});

test('text in a string creates no extension', async () => {
  const { sql } = await translate("SELECT 'digest(x), dblink(y), citext' FROM dual;", { from: 'oracle' });
  expect(sql).not.toContain('EXTENSION');
});

test.each([
  ['tsql', "NULLIF(@, 'a')", "'b'"],
  ['tsql', 'ROUND(1.5, 0, @)', '1'],
  ['oracle', 'GREATEST(@, n)', 'n'],
  ['oracle', 'NANVL(@, 0)', 'TO_BINARY_DOUBLE(n)'],
])('%s writes the argument of %s once, however deep it is nested', async (from, call, innermost) => {
  const nested = Array.from({ length: 20 }).reduce((inner) => call.replace('@', inner), innermost);
  const { sql } = await translate(
    `SELECT ${nested} FROM (SELECT 1 AS n${from === 'oracle' ? ' FROM dual' : ''}) t;`,
    { from },
  );
  expect(sql.length).toBeLessThan(10_000);
  expect(await database.run(sql)).toMatch(/^(?:b|1(?:\.0)?)\n$/);
});

test('an argument with an effect runs once', async () => {
  const source = `CREATE FUNCTION noted(n NUMBER) RETURN NUMBER IS BEGIN DBMS_OUTPUT.PUT_LINE('run'); RETURN n; END;
/
DECLARE TYPE list IS TABLE OF NUMBER; items list := list(7, 8, 9);
BEGIN DBMS_OUTPUT.PUT_LINE(GREATEST(noted(2), 1)); DBMS_OUTPUT.PUT_LINE(items.NEXT(noted(2))); END;
/`;
  expect(await printed('oracle', source)).toBe('run\n2\nrun\n3\n');
});
