import { afterAll, beforeAll, expect, test } from 'vitest';
import { z } from 'zod';
import { configSchema } from '../src/project/config.ts';
import { openDatabase } from './database.js';
import { useWorkspace } from './workspace.js';

const { path, flattened, list, plport, read, save } = useWorkspace();
let database;
beforeAll(async () => (database = await openDatabase()));
afterAll(() => database.close());

const deployed = (more = '') => database.run(`${flattened('pg/deploy.sql')}\n${more}`);

test('runs what sqlcmd includes in its place, with the variables of the script that includes it', async () => {
  save('db/Parts/first.sql', "PRINT 'first $(who)'\nGO 2\n:setvar next second");
  save(
    'db/setup.sql',
    ":setvar who \"the boss\"\nPRINT 'start'\nGO\n:r .\\parts\\FIRST.sql\nPRINT '$(next) $(given)'\nGO\n!! echo never\n/*\n:r setup.sql\n*/",
  );
  const { stderr } = plport('convert db --out pg --define given=flag');
  expect(stderr.match(/PL\d+/g)).toEqual(['PL2301']);
  expect(await deployed()).toBe('start\nfirst the boss\nfirst the boss\nsecond flag\n');
});

test('follows SQL*Plus includes from one named file, with their arguments', async () => {
  save(
    'db/install.sql',
    "SET ECHO OFF\nSPOOL install.log\nDEFINE size = 7\nREM don't stop\n@@schema/table counts\nPROMPT made\nEXEC dbms_output.put_line(&size * 2)\nSHOW ERRORS\nHOST ls",
  );
  save(
    'db/schema/table.sql',
    "CREATE TABLE &1 (n NUMBER, note VARCHAR2(9));\nINSERT INTO &1 VALUES (&&size., 'R&D');",
  );
  expect(plport('convert db/install.sql --out pg').stderr).not.toContain('PL1010');
  expect(list('pg')).toContain('schema/table.sql');
  expect(await deployed('SELECT * FROM counts;')).toBe('made\n14\n7|R&D\n');
});

test('keeps a working order, though a branch that is not taken names a later table', async () => {
  save(
    'db/1.sql',
    `IF OBJECT_ID('Old') IS NOT NULL ALTER TABLE Slip ADD Note int ELSE CREATE SEQUENCE Slips START WITH 7`,
  );
  save(
    'db/2.sql',
    'CREATE TABLE Slip (N int DEFAULT NEXT VALUE FOR Slips); INSERT Slip DEFAULT VALUES; SELECT N FROM Slip',
  );
  plport('convert db --out pg --from tsql');
  expect(await deployed()).toBe('7\n');
});

test('asks about a code page once', () => {
  for (const name of ['a', 'b']) save(`db/${name}.sql`, Buffer.from("PRINT 'caf\xe9'", 'latin1'));
  expect(plport('convert db --out pg --from tsql').stderr.match(/PL1003/g)).toHaveLength(1);
});

test('reports a cycle of includes, a second include and a variable with no value', () => {
  save('db/a.sql', ':r b.sql\n:r b.sql\nSELECT $(missing)');
  save('db/b.sql', ':r a.sql');
  const { status, stderr } = plport('convert db/a.sql --out pg --from tsql');
  expect(status).toBe(1);
  for (const finding of ['b.sql:1:1: error PL1011', 'a.sql:2:1: warning PL1012', 'a.sql:3:8: warning PL1010'])
    expect(stderr).toContain(finding);
});

test('does not read an include from outside the input and the working folder', () => {
  save('db/a.sql', `:r ${'../'.repeat(20)}${process.cwd()}/examples/orders.sql`);
  expect(plport('convert db --out pg --from tsql').stderr).toContain('PL2301');
  expect(read('pg/deploy.sql')).not.toContain('orders');
});

test('takes globs, and leaves out what is excluded or was built', () => {
  for (const name of ['a.PRC', 'old/b.prc', 'c.bak.prc', 'bin/d.prc', 'e.sql', 'deep/f.prc'])
    save(`db/${name}`, 'PRINT 1');
  save('db/shop.sqlproj', '<Project/>');
  expect(plport('convert db/**/*.prc --out pg --from tsql --exclude old --exclude *.bak.*').status).toBe(0);
  expect(read('pg/deploy.sql').match(/(?<=\\ir ).*/g)).toEqual(['a.sql', 'deep/f.sql']);
});

test('converts exported Oracle code that lacks CREATE and terminators, in any order', async () => {
  save(
    'db/a.pkb',
    'PACKAGE BODY tally AS FUNCTION total RETURN NUMBER IS n NUMBER; BEGIN SELECT SUM(n) INTO n FROM hen; RETURN n; END; END;',
  );
  save('db/b.pks', 'PACKAGE tally AS FUNCTION total RETURN NUMBER; END;');
  save('db/c.trg', 'TRIGGER doubled BEFORE INSERT ON hen FOR EACH ROW BEGIN :NEW.n := :NEW.n * 2; END;');
  save(
    'db/d.sql',
    '  CREATE TABLE "HEN" ("N" NUMBER PRIMARY KEY, "EGG" NUMBER REFERENCES "EGG")\n  CREATE TABLE "EGG" ("ID" NUMBER PRIMARY KEY, "HEN" NUMBER REFERENCES "HEN")',
  );
  expect(plport('convert db --out pg --from oracle').status).toBe(0);
  expect(await deployed('INSERT INTO hen VALUES (4); SELECT tally.total();')).toBe('8\n');
});

test('an override stands for an object, and its callers still convert', async () => {
  save(
    'db/clr.sql',
    'CREATE FUNCTION dbo.Shout (@t nvarchar(9)) RETURNS nvarchar(9) AS EXTERNAL NAME a.b.c\nGO\nCREATE PROCEDURE Greet @who nvarchar(9) AS EXTERNAL NAME a.b.d',
  );
  save('db/a_view.sql', "CREATE VIEW loud AS SELECT dbo.Shout('hi') AS t\nGO\nEXEC Greet @who = 'you'");
  save(
    'db/mine/dbo.shout.sql',
    'CREATE FUNCTION shout(p_t citext) RETURNS citext LANGUAGE sql RETURN upper(p_t)',
  );
  save(
    'db/mine/greet.sql',
    "-- plport override 1\nCREATE PROCEDURE greet(p_who citext) LANGUAGE plpgsql AS $$ BEGIN RAISE NOTICE 'hello %', p_who; END $$;",
  );
  expect(plport('convert db --out pg --from tsql --overrides db/mine')).toMatchObject({
    status: 0,
    stderr: expect.not.stringContaining('PL'),
  });
  expect(await deployed('SELECT * FROM loud;')).toBe('hello you\nHI\n');

  save('db/mine/gone.sql', 'SELECT 1;');
  expect(plport('convert db --out pg --from tsql --overrides db/mine').stderr).toContain(
    'gone.sql:1:1: warning PL1031',
  );
  save('db/mine/gone.sql', '-- plport override 2\n');
  expect(plport('convert db --out pg --from tsql --overrides db/mine').status).toBe(2);
});

test('an override stands for one member of a package', async () => {
  save(
    'db/p.sql',
    'CREATE PACKAGE p AS FUNCTION a RETURN NUMBER; FUNCTION b RETURN NUMBER; END;\n/\nCREATE PACKAGE BODY p AS\nFUNCTION a RETURN NUMBER IS BEGIN RETURN 1; END;\nFUNCTION b RETURN NUMBER IS BEGIN RETURN a + 1; END;\nEND;\n/',
  );
  save('mine/p.a.sql', 'CREATE FUNCTION p.a() RETURNS numeric LANGUAGE sql RETURN 40;');
  expect(plport('convert db --out pg --overrides mine').status).toBe(0);
  expect(await deployed('SELECT p.b();')).toBe('41\n');
});

test('the configuration maps schemas, types, names and routines', async () => {
  save(
    'db/shop.sql',
    `CREATE SCHEMA Sales
GO
CREATE TABLE Sales.OrderLine (OrderID int IDENTITY, ItemName nvarchar(20), Spot geography)
GO
CREATE PROCEDURE AddLine @ItemName nvarchar(20) AS
  DECLARE @NewName nvarchar(20) = dbo.Tidy(@ItemName) + '!'
  IF OBJECT_ID('sales.orderline') IS NOT NULL INSERT sales.orderline (itemname) VALUES (@NewName)
  EXEC ('UPDATE Sales.OrderLine SET ItemName = ItemName + ''?''')
GO
EXEC AddLine ' Nut '
SELECT COUNT(*) FROM Sales.OrderLine WHERE ItemName = 'NUT!?'`,
  );
  save('plport.config.json', {
    version: 1,
    input: ['db'],
    out: 'pg',
    lineWidth: 60,
    schemas: { dbo: 'app', Sales: 'shop' },
    types: { nvarchar: 'varchar($1)', geography: 'point' },
    names: { style: 'snake', parameterPrefix: 'in_', variablePrefix: 'l_' },
    functions: { Tidy: { name: 'btrim', returns: 'text' } },
  });
  expect(plport('convert').status).toBe(0);
  expect(read('pg/shop.sql')).toMatch(
    /item_name varchar\(20\),\s+spot point[^]*app\.add_line\(\s*in_item_name[^]*l_new_name/,
  );
  expect(await deployed('SELECT order_id, item_name FROM shop.order_line;')).toBe('1\n1|Nut!?\n');
});

test('flags win over the configuration, whose paths start at its own folder', () => {
  save('project/db/t.sql', 'CREATE TABLE t (s varchar(5), g geography)');
  save('project/settings.json', {
    input: ['db'],
    out: 'pg',
    from: 'tsql',
    caseSensitive: true,
    silence: ['PL2031'],
  });
  expect(plport('convert --config project/settings.json')).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('silenced 1'),
  });
  expect(read('project/pg/t.sql')).toContain('varchar(5)');
  plport(`convert --config project/settings.json --no-case-sensitive --out ${path('other')}`);
  expect(read('other/t.sql')).toContain('citext');
});

test('a later target gets its own MERGE', async () => {
  const source =
    'CREATE TABLE t (n int)\nINSERT t VALUES (1), (2)\nMERGE t USING (SELECT 2 AS m) s ON n = m WHEN NOT MATCHED BY SOURCE THEN DELETE;\nSELECT n FROM t';
  const { stdout } = plport('translate --from tsql --target 17', source);
  expect(stdout).toContain('BY SOURCE');
  expect(await database.run(stdout)).toBe('2\n');
});

test.each([
  ['{\n"out": "pg"\n"from": "tsql"}', 'not valid JSON'],
  [{ lineWidht: 80 }, 'lineWidht'],
  [{ names: { style: 'camel' } }, 'names.style'],
  [{ silence: ['PL1100'] }, 'cannot be silenced'],
  [{ types: { money: 'int); DROP TABLE t; --' } }, 'types.money'],
  [{ version: 2 }, 'newer plport'],
])('a bad configuration gets one line: %j', (content, cause) => {
  save('plport.config.json', content);
  const { status, stderr } = plport('convert db --out pg');
  expect(status).toBe(2);
  expect(stderr.trim().split('\n')).toEqual([
    expect.stringMatching(new RegExp(`plport.config.json.*${cause}`)),
  ]);
});

test('the JSON Schema is current', async () => {
  await expect(
    `${JSON.stringify(z.toJSONSchema(configSchema, { target: 'draft-7' }), null, 2)}\n`,
  ).toMatchFileSnapshot('../schemas/config.schema.json');
});
