// What a role may do follows SQL Server's rules of permissions and ownership chains. The values are model-labelled.
import { expect } from 'vitest';
import { DENIED, useInstallation } from './installation.js';
import { serverTest } from './server.js';

const { install, save } = useInstallation('t');

const PAY = `CREATE ROLE t_clerk;
CREATE TABLE Pay (Id int IDENTITY PRIMARY KEY, Name varchar(20), Amount int);
INSERT Pay (Name, Amount) VALUES ('Ada', 10);
GO
`;
const RISE = `CREATE PROCEDURE Rise @name varchar(20) AS UPDATE Pay SET Amount = Amount + 1 WHERE Name = @name
GO
`;
const GRANTED_RISE = `${PAY}${RISE}GRANT EXECUTE ON Rise TO t_clerk\nGO\n`;

serverTest('the right to run a procedure reaches its tables, through it alone', async () => {
  const { as, run } = await install('tsql', GRANTED_RISE);
  expect(await as('clerk', "CALL rise('ADA')")).toBe('');
  expect(await as('clerk', 'SELECT * FROM pay')).toEqual(DENIED);
  expect(await as('stranger', "CALL rise('Ada')")).toEqual(DENIED);
  expect(await run('SELECT amount FROM pay')).toBe('11');
});

serverTest("a caller's temporary table does not stand in for a real one", async () => {
  const { as, run } = await install('tsql', GRANTED_RISE);
  const script = `CREATE TEMP TABLE pay AS SELECT 'Ada' AS name, 0 AS amount; CALL rise('Ada'); SELECT amount FROM pay`;
  expect(await as('clerk', script)).toBe('0');
  expect(await run('SELECT amount FROM pay')).toBe('11');
});

serverTest('a chain goes through inner procedures and triggers, and the user stays the caller', async () => {
  const { as, run } = await install(
    'tsql',
    `${PAY}${RISE}CREATE TABLE Trail (Who sysname)
GO
CREATE TRIGGER PayChanged ON Pay AFTER UPDATE AS INSERT Trail VALUES (USER_NAME())
GO
CREATE PROCEDURE RiseAda AS EXEC Rise 'Ada'
GO
GRANT EXECUTE ON RiseAda TO t_clerk
GRANT UPDATE (Amount) ON Pay TO t_clerk`,
  );
  expect(await as('clerk', 'CALL riseada(); UPDATE pay SET amount = 0')).toBe('');
  expect(await as('clerk', "CALL rise('Ada')")).toEqual(DENIED);
  expect(await as('clerk', "UPDATE pay SET name = 'Bo'")).toEqual(DENIED);
  expect(await as('clerk', "INSERT INTO trail VALUES ('x')")).toEqual(DENIED);
  expect(await run('SELECT * FROM trail')).toBe('t_clerk\nt_clerk');
});

serverTest(
  "dynamic SQL has the caller's rights, also behind a static call, and the warning gives grants that do",
  async () => {
    const { as, run, diagnostics } = await install(
      'tsql',
      `${PAY}CREATE TABLE Secrets (Word varchar(9))
GO
CREATE PROCEDURE RunText @text nvarchar(99) AS EXEC (@text)
GO
CREATE PROCEDURE RiseAfter @text nvarchar(99) AS EXEC RunText @text; UPDATE Pay SET Amount = Amount + 1
GO
GRANT EXECUTE ON RiseAfter TO t_clerk`,
    );
    expect(await as('clerk', "CALL riseafter('DELETE FROM secrets')")).toBe(
      'ERROR: permission denied for table secrets',
    );
    const [, grants] = /PL2320: riseafter[^]*?(GRANT .*;)/.exec(diagnostics);
    await run(grants);
    expect(await as('clerk', "CALL riseafter('DELETE FROM secrets')")).toEqual(DENIED);
    expect(await as('clerk', "CALL riseafter('UPDATE pay SET amount = 1'); SELECT amount FROM pay")).toBe(
      '2',
    );
  },
);

serverTest('EXECUTE AS OWNER lends its rights to dynamic SQL, but not to strangers', async () => {
  const { as, run } = await install(
    'tsql',
    `${PAY}CREATE PROCEDURE Wipe @table sysname WITH EXECUTE AS OWNER AS EXEC ('DELETE FROM ' + @table)
GO
GRANT EXECUTE ON Wipe TO t_clerk`,
  );
  expect(await as('stranger', "CALL wipe('pay')")).toEqual(DENIED);
  expect(await as('clerk', "CALL wipe('pay')")).toBe('');
  expect(await run('SELECT count(*) FROM pay')).toBe('0');
});

serverTest('a right on a schema holds for what is made later, but for what is denied', async () => {
  const { as } = await install(
    'tsql',
    `CREATE ROLE t_clerk
GO
CREATE SCHEMA Sales
GO
GRANT SELECT, EXECUTE ON SCHEMA::Sales TO t_clerk
CREATE TABLE Sales.Orders (Id int); CREATE TABLE Sales.Margins (Id int); CREATE TABLE dbo.Staff (Id int)
DENY SELECT ON Sales.Margins TO t_clerk
GO
CREATE PROCEDURE Sales.Book @id int AS INSERT Sales.Orders VALUES (@id)
GO
CREATE PROCEDURE dbo.Hire AS INSERT Staff VALUES (1)`,
  );
  expect(await as('clerk', 'CALL sales.book(4); SELECT * FROM sales.orders')).toBe('4');
  for (const refused of [
    'SELECT * FROM sales.margins',
    'DELETE FROM sales.orders',
    'SELECT * FROM staff',
    'CALL hire()',
  ])
    expect(await as('clerk', refused), refused).toEqual(DENIED);
});

serverTest('members have the rights of their roles, fixed ones too, and no user can log in', async () => {
  const { as, run } = await install(
    'tsql',
    `${PAY}${RISE}CREATE USER t_app WITH PASSWORD = 'Sesame!1'
CREATE USER t_reader WITHOUT LOGIN
GRANT EXECUTE TO t_clerk
ALTER ROLE t_clerk ADD MEMBER t_app
EXEC sp_addrolemember 'db_datareader', 't_reader'`,
  );
  expect(await as('app', "CALL rise('Ada')")).toBe('');
  expect(await as('reader', 'SELECT amount FROM pay')).toBe('11');
  expect(await as('reader', "CALL rise('Ada')")).toEqual(DENIED);
  expect(await as('reader', 'DELETE FROM pay')).toEqual(DENIED);
  expect(await run("SELECT bool_or(rolcanlogin) FROM pg_roles WHERE rolname LIKE 't\\_%'")).toBe('f');
});

serverTest('a grant outlives ALTER, and not DROP', async () => {
  const { as } = await install(
    'tsql',
    `${GRANTED_RISE}ALTER PROCEDURE Rise @name varchar(20), @by int AS UPDATE Pay SET Amount += @by
GO
CREATE PROCEDURE Cut AS DELETE Pay
GO
GRANT EXECUTE ON Cut TO t_clerk
DROP PROCEDURE Cut
GO
CREATE PROCEDURE Cut AS DELETE Pay WHERE Amount > 0`,
  );
  expect(await as('clerk', "CALL rise('Ada', 2)")).toBe('');
  expect(await as('clerk', 'CALL cut()')).toEqual(DENIED);
});

serverTest('views, defaults and table functions take no rights on what they use', async () => {
  const { as } = await install(
    'tsql',
    `${PAY}CREATE SEQUENCE Numbers AS int START WITH 7
CREATE TABLE Tickets (Id int DEFAULT NEXT VALUE FOR Numbers, Made datetime DEFAULT GETDATE(), Version rowversion)
GO
CREATE FUNCTION Total () RETURNS int AS BEGIN RETURN (SELECT SUM(Amount) FROM Pay) END
GO
CREATE VIEW Totals AS SELECT dbo.Total() AS Total
GO
CREATE FUNCTION Names (@like varchar(9)) RETURNS TABLE AS RETURN SELECT Name FROM Pay WHERE Name LIKE @like
GO
GRANT SELECT ON Totals TO t_clerk
GRANT SELECT ON Names TO t_clerk
GRANT SELECT, INSERT ON Tickets TO t_clerk`,
  );
  const script =
    "SELECT * FROM totals; SELECT * FROM names('a%'); INSERT INTO tickets DEFAULT VALUES RETURNING id";
  expect(await as('clerk', script)).toBe('10\nAda\n7');
  expect(await as('stranger', "SELECT * FROM names('a%')")).toEqual(DENIED);
  expect(await as('stranger', 'SELECT total()')).toEqual(DENIED);
});

serverTest('a granted role gets result sets, and two roles can share a connection', async () => {
  const { as, run } = await install(
    'tsql',
    `${PAY}CREATE PROCEDURE Listing AS
SELECT Name, Amount INTO #kept FROM Pay
DECLARE @sums TABLE (Amount int)
INSERT @sums SELECT SUM(Amount) FROM #kept
SELECT Name FROM #kept
SELECT Amount FROM @sums
GO
GRANT EXECUTE ON Listing TO t_clerk`,
  );
  const call = `BEGIN; CALL listing(); SELECT format('FETCH ALL FROM %I', name) FROM pg_cursors WHERE name <> '' ORDER BY name \\gexec\nCOMMIT;`;
  await run('GRANT t_clerk TO t_stranger');
  const printed = await as('stranger', `${call} SET ROLE t_clerk; ${call}`);
  expect(printed.replace(/^\{.*\n/gm, '')).toBe('Ada\n10\nAda\n10');
});

serverTest(
  'a routine that commits still commits, and the warning gives the grants that it needs',
  async () => {
    const { as, run, diagnostics } = await install(
      'tsql',
      `${PAY}CREATE PROCEDURE Drain AS
DECLARE @left int = 2
WHILE 1 = 1
BEGIN
  BEGIN TRAN
  UPDATE Pay SET Amount = Amount / @left WHERE Name = 'ADA'
  COMMIT
  SET @left -= 1
END
GO
GRANT EXECUTE ON Drain TO t_clerk`,
    );
    expect(await as('clerk', 'CALL drain()')).toEqual(DENIED);
    await run(/PL2320: drain[^]*?(GRANT .*;)/.exec(diagnostics)[1]);
    const script =
      'SET search_path = pg_catalog; CALL public.drain(); SELECT amount FROM public.pay; SHOW search_path';
    expect(await as('clerk', script)).toBe('ERROR: division by zero\n5\npg_catalog');
  },
);

serverTest('input without grants stays open, and the setting chooses one model for all', async () => {
  const isDefiner =
    "SELECT prosecdef, has_function_privilege('public', oid, 'execute') FROM pg_proc WHERE proname = 'rise'";
  expect(await (await install('tsql', PAY + RISE)).run(isDefiner)).toBe('f|t');
  expect(await (await install('tsql', PAY + RISE, '--rights owner')).run(isDefiner)).toBe('t|f');
  save('plport.config.json', { version: 1, rights: 'caller' });
  const { run, diagnostics } = await install('tsql', GRANTED_RISE);
  expect(await run(isDefiner)).toBe('f|f');
  expect(diagnostics).toContain('GRANT UPDATE, SELECT ON pay TO t_clerk;');
});

serverTest('grants follow a schema that the configuration moves', async () => {
  save('plport.config.json', { version: 1, schemas: { dbo: 'payroll' } });
  const { as } = await install('tsql', `${GRANTED_RISE}GRANT SELECT ON SCHEMA::dbo TO t_clerk`);
  expect(await as('clerk', "CALL payroll.rise('ADA'); SELECT amount FROM payroll.pay")).toBe('11');
});
