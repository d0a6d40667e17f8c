import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { translate } from '../dist/index.js';

async function findings(...lines) {
  const { diagnostics } = await translate(lines.join('\n'), { from: 'tsql' });
  return diagnostics.filter(({ severity }) => severity !== 'note').map(({ line, code }) => `${line} ${code}`);
}

test('code that reads a view over a missing table is warned of too', async () => {
  const found = await findings(
    'CREATE VIEW Recent AS SELECT Id FROM Elsewhere',
    'GO',
    'CREATE PROCEDURE Purge AS SELECT Id FROM Recent',
  );
  expect(found).toEqual(['1 PL2010', '3 PL3620']);
});

test("a synonym for another database's table is not taken for the local one in silence", async () => {
  const found = await findings(
    'CREATE TABLE Rates (Id int)',
    'CREATE SYNONYM HeadOfficeRates FOR HeadOffice.dbo.Rates',
    'SELECT Id FROM HeadOfficeRates',
  );
  expect(found).toContain('3 PL2005');
});

test('a search of the catalogue for a default by its name is warned of', async () => {
  expect(await findings("SELECT 1 FROM sys.objects WHERE name = 'DF_Rates_Id'")).toEqual(['1 PL3624']);
});

const TABLE = 'CREATE TABLE Rates (Id int, Name varchar(9))';

test.each([
  ['CREATE TABLE Seen (Id int PRIMARY KEY WITH (IGNORE_DUP_KEY = ON))', 'PL2301'],
  ['CREATE TABLE Towns (Name varchar(9) COLLATE Latin1_General_CI_AI)', 'PL2032'],
  ['SELECT Id FROM Rates OPTION (MAXRECURSION 5)', 'PL2301'],
  ['DELETE Rates OPTION (MAXRECURSION 5)', 'PL2301'],
  ["RAISERROR ('noted', 0, 1) WITH LOG", 'PL2301'],
  ["RAISERROR ('noted', 10, 1) WITH SETERROR", 'PL2301'],
  ["RAISERROR ('fatal', 20, 1) WITH LOG", 'PL2301'],
  ['SET FMTONLY ON', 'PL2301'],
  ['SET LOCK_TIMEOUT 100', 'PL2301'],
  ['ALTER DATABASE CURRENT SET RECURSIVE_TRIGGERS ON', 'PL2301'],
  ['CREATE DATABASE Shop COLLATE Latin1_General_CS_AS', 'PL2301'],
  ['ALTER INDEX ALL ON Rates DISABLE', 'PL2301'],
  ["CREATE PROCEDURE Purge WITH EXECUTE AS 'clerk' AS DELETE Rates", 'PL3606'],
  ['SELECT CONVERT(date, Name, Id) FROM Rates', 'PL2032'],
  ['SELECT DATALENGTH(1.5)', 'PL2032'],
  [
    "DECLARE @All varchar(99), @Text nvarchar(99) = N'SELECT @All += Name FROM Rates WHERE Id > ' + CAST(@@SPID AS varchar(9)) EXEC sp_executesql @Text, N'@All varchar(99) OUTPUT', @All OUTPUT",
    'PL3602',
  ],
])('what may change a result is warned of: %s', async (statement, code) => {
  expect(await findings(TABLE, 'GO', statement)).toEqual([`3 ${code}`]);
});

test.each([
  'UPDATE Rates SET Id = 1 OPTION (RECOMPILE)',
  'INSERT Rates (Id) SELECT 1 OPTION (MAXRECURSION 0)',
  'MERGE Rates USING (SELECT 1 AS Id) AS One ON One.Id = Rates.Id WHEN MATCHED THEN DELETE OPTION (MAXDOP 1);',
  'SELECT 1 FROM Rates AS a INNER HASH JOIN Rates AS b ON a.Id = b.Id',
  "RAISERROR ('failed', 16, 1) WITH LOG",
  'SET LOCK_TIMEOUT -1',
  'ALTER DATABASE CURRENT SET RECURSIVE_TRIGGERS OFF',
])('what is left out and changes no result has a note: %s', async (statement) => {
  const { diagnostics } = await translate(`${TABLE}\nGO\n${statement}`, { from: 'tsql' });
  expect(diagnostics.map(({ line, severity, code }) => `${line} ${severity} ${code}`)).toEqual([
    '3 note PL2300',
  ]);
});

test.each([
  'CREATE FUNCTION Counted () RETURNS int WITH EXECUTE AS OWNER AS BEGIN RETURN (SELECT COUNT(*) FROM Rates) END',
  'CREATE TRIGGER Emptying ON Rates WITH EXECUTE AS OWNER AFTER INSERT AS DELETE Rates',
])("EXECUTE AS gives the owner's rights: %s", async (definition) => {
  const { sql } = await translate(`${TABLE}\nGO\n${definition}`, { from: 'tsql' });
  expect(sql).toContain('SECURITY DEFINER\nSET search_path = public, pg_temp');
});

function translateToSnakeCase(...lines) {
  const folder = mkdtempSync(join(tmpdir(), 'plport-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const config = join(folder, 'plport.config.json');
  writeFileSync(config, JSON.stringify({ names: { style: 'snake' } }));
  return translate(lines.join('\n'), { from: 'tsql', config });
}

test('a unique column takes one NULL, also under a changed name', async () => {
  const { sql } = await translateToSnakeCase('CREATE TABLE Staff (BadgeCode int UNIQUE)');
  expect(sql).toContain('badge_code integer UNIQUE NULLS NOT DISTINCT');
});

test('a callee that may fail after a write hands its error back, also under a changed name', async () => {
  const { sql } = await translateToSnakeCase(
    TABLE,
    'GO',
    "CREATE PROCEDURE PurgeRates AS DELETE Rates; THROW 50000, 'no', 1",
    'GO',
    'BEGIN TRY EXEC PurgeRates END TRY BEGIN CATCH PRINT 1 END CATCH',
  );
  expect(sql).toContain('CALL purge_rates_or_error(v_caught)');
});

test('a script that leaves its transaction open is warned of', async () => {
  expect(await findings('BEGIN TRAN', 'GO', "PRINT 'begun'", 'GO')).toEqual(['3 PL3608']);
});

test('a FULL JOIN that PostgreSQL cannot plan is warned of', async () => {
  const joined = (on) => findings('CREATE TABLE t (n int)', `SELECT 1 FROM t a FULL JOIN t b ON ${on}`);
  expect(await joined('a.n < b.n OR a.n = 0')).toEqual(['2 PL2501']);
  expect(await joined('a.n = b.n AND a.n > 0')).toEqual([]);
});
