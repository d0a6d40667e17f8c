// Converted code must leave PostgreSQL its indexes, and helpers that it can inline.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { translate } from '../dist/index.js';
import { openDatabase } from './database.js';

let database;
beforeAll(async () => (database = await openDatabase()));
afterAll(() => database.close());

const TABLES = {
  tsql: `
CREATE TABLE account (id int PRIMARY KEY, name nvarchar(50) NOT NULL, code char(8), opened datetime, note varchar(50));
CREATE INDEX by_name ON account (name);
CREATE INDEX by_code ON account (code);
CREATE INDEX by_opened ON account (opened);
GO
CREATE VIEW found AS`,
  oracle: `
CREATE TABLE account (id NUMBER(9) PRIMARY KEY, parent NUMBER(9), name VARCHAR2(50), opened DATE, amount NUMBER);
CREATE INDEX by_parent ON account (parent);
CREATE INDEX by_name ON account (UPPER(name));
CREATE INDEX by_opened ON account (opened);
CREATE PACKAGE chosen AS id NUMBER(9) := 7; END;
/
CREATE VIEW found AS`,
};

async function planOf(from, query) {
  const { sql } = await translate(`${TABLES[from]} ${query};`, { from });
  return database.run(`${sql}\nSET enable_seqscan = off; EXPLAIN (VERBOSE, COSTS OFF) SELECT * FROM found;`);
}

test.each([
  ['tsql', 'id = 7', 'account_pkey'],
  ['tsql', "id = '7'", 'account_pkey'],
  ['tsql', "name = 'Smith'", 'by_name'],
  ['tsql', "name IN (N'smith', N'JONES ')", 'by_name'],
  ['tsql', 'name = SUSER_SNAME()', 'by_name'],
  ['tsql', "code = 'ab'", 'by_code'],
  ['tsql', "opened BETWEEN '20240101' AND '20240131'", 'by_opened'],
  ['tsql', 'opened >= DATEADD(day, -7, GETDATE())', 'by_opened'],
  ['oracle', 'id = 7', 'account_pkey'],
  ['oracle', "id = '7'", 'account_pkey'],
  ['oracle', "UPPER(name) = UPPER('smith')", 'by_name'],
  ['oracle', "opened >= TO_DATE('2024-01-01', 'YYYY-MM-DD') AND opened < DATE '2024-02-01'", 'by_opened'],
  ['oracle', 'opened > TRUNC(SYSDATE) - 7', 'by_opened'],
])('%s: %s uses %s', async (from, condition, index) => {
  const plan = await planOf(from, `SELECT id FROM account WHERE ${condition}`);
  expect(plan).toMatch(new RegExp(`(on|using) ${index}\\b[^]*Index Cond`));
});

test('CONNECT BY walks down one branch by the indexes', async () => {
  const plan = await planOf(
    'oracle',
    'SELECT name FROM account START WITH id = 7 CONNECT BY parent = PRIOR id',
  );
  expect(plan).toMatch(/Recursive Union[^]*account_pkey[^]*by_parent/);
  expect(plan).not.toMatch(/Seq Scan|WindowAgg/);
});

test.each([
  ['tsql', "CHARINDEX('-', note, id)", 'charindex'],
  ['tsql', "STUFF(note, 1, 2, 'x')", 'stuff'],
  ['tsql', 'CAST(note AS int)', 'to_integer'],
  ['tsql', "REPLACE(note, name, 'x')", 'replace_any_case'],
  ['tsql', "DATEDIFF(month, '20200101', opened)", 'datediff'],
  ['tsql', 'DATEPART(weekday, opened)', 'datepart'],
  ['oracle', "INSTR(name, '-', 2)", 'instr'],
  ['oracle', 'MOD(amount, id)', 'modulo'],
  ['oracle', 'name || amount', 'number_text'],
])('%s: %s inlines plport.%s', async (from, expression, helper) => {
  const query = `SELECT ${expression} AS result FROM account`;
  expect((await translate(`${TABLES[from]} ${query};`, { from })).sql).toContain(`plport.${helper}(`);
  const plan = await planOf(from, query);
  expect(plan).toContain('Output:');
  expect(plan).not.toContain('plport.' + helper + '(');
});
