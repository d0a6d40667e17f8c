// An application's statements and the names that it reads. Expected values are model-labelled.
import { PGlite } from '@electric-sql/pglite';
import { citext } from '@electric-sql/pglite/contrib/citext';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { createTranslator, translate } from '../dist/index.js';
import { useWorkspace } from './workspace.js';

const SCHEMAS = {
  tsql: `
CREATE TABLE Customers (CustomerId int IDENTITY PRIMARY KEY, Email nvarchar(80) UNIQUE, Active bit, Born datetime)
INSERT Customers VALUES ('Ann@example.com', 1, '19900102'), ('bob@example.com', 0, '20010304'), ('cy@example.com', 1, NULL)
GO
CREATE PROCEDURE GetCustomer @Id int AS SELECT CustomerId, Email AS EMail FROM Customers WHERE CustomerId = @Id
GO
CREATE PROCEDURE AddCustomer @Email nvarchar(80), @Id int OUTPUT AS
INSERT Customers (Email) VALUES (@Email)
SET @Id = SCOPE_IDENTITY()
RETURN 3
GO
CREATE FUNCTION ActiveOnes () RETURNS TABLE AS RETURN SELECT CustomerId FROM Customers WHERE Active = 1
GO
CREATE PROCEDURE TwoSets AS
DECLARE @Found TABLE (Id int, Email nvarchar(80))
INSERT @Found EXEC GetCustomer 2
SELECT DISTINCT a.CustomerId AS ActiveId FROM ActiveOnes() AS a ORDER BY ActiveId DESC
SELECT * FROM @Found
GO`,
  oracle: `
CREATE TABLE staff (id NUMBER(9) PRIMARY KEY, name VARCHAR2(30), "Hired" DATE);
INSERT INTO staff VALUES (1, 'Ann', DATE '2020-01-02');
INSERT INTO staff VALUES (2, 'Bob', DATE '2021-01-02');
CREATE PACKAGE pay AS
  PROCEDURE name_of(wanted NUMBER, found_name OUT VARCHAR2);
  FUNCTION twice(amount NUMBER) RETURN NUMBER;
END;
/
CREATE PACKAGE BODY pay AS
  PROCEDURE name_of(wanted NUMBER, found_name OUT VARCHAR2) IS BEGIN SELECT name INTO found_name FROM staff WHERE id = wanted; END;
  FUNCTION twice(amount NUMBER) RETURN NUMBER IS BEGIN RETURN amount * 2; END;
END;
/`,
};

let database, folder;
beforeAll(async () => {
  folder = mkdtempSync(join(tmpdir(), 'plport-'));
  database = await PGlite.create({ extensions: { citext } });
});
afterAll(async () => {
  await database.close();
  rmSync(folder, { recursive: true });
});

/** Deploys a schema, and gives functions that convert and run statements against it. */
async function deployed(from, names = {}) {
  const [schema, config] = [join(folder, `${from}.sql`), join(folder, 'config.json')];
  writeFileSync(schema, SCHEMAS[from]);
  writeFileSync(config, JSON.stringify({ from, names }));
  await database.exec('DROP SCHEMA IF EXISTS public, plport, pay, "PAY" CASCADE; CREATE SCHEMA public');
  await database.exec((await translate(SCHEMAS[from], { config })).sql);
  const translator = await createTranslator({ config, schema: [schema] });
  // The translator has read all that it needs.
  rmSync(schema);
  async function rows(statement, ...values) {
    const { sql, binds, runtime, diagnostics } = translator.translate(statement, { binds: 'dollar' });
    expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
    if (runtime) await database.exec(runtime);
    const bound = binds.map(({ position }) => values[position - 1]);
    return (await database.query(sql, bound)).rows;
  }
  return { rows, convert: translator.translate };
}

const codesOf = ({ diagnostics }) => diagnostics.map(({ code }) => code);

describe('T-SQL', () => {
  let rows, convert;
  beforeAll(async () => ({ rows, convert } = await deployed('tsql')));

  test.each(['?', '@email', ':email', '$1', '#{email,jdbcType=VARCHAR}'])(
    'the marker %s keeps its spelling, and its text is compared without case',
    async (marker) => {
      const statement = `SELECT CustomerId FROM Customers WHERE Email = ${marker}`;
      const cast = marker.startsWith(':') ? `CAST(${marker} AS citext)` : `${marker}::citext`;
      expect(convert(statement).sql).toBe(`SELECT customerid FROM customers WHERE email = ${cast}`);
      expect(await rows(statement, 'ANN@example.com')).toEqual([{ customerid: 1 }]);
    },
  );

  test('a name that is repeated is one value, and takes its type from the place that has one', async () => {
    const statement =
      'SELECT COUNT(*) AS n FROM Customers WHERE (@born IS NULL OR Born > @born) AND Active = @on';
    expect(convert(statement, { binds: 'dollar' }).binds).toEqual([
      { marker: '@born', position: 1, type: 'timestamp' },
      { marker: '@on', position: 3, type: 'boolean' },
    ]);
    expect(await rows(statement, null, null, true)).toEqual([{ n: 2 }]);
  });

  test('a marker in a derived table takes the type in which its column is used', () => {
    const { binds } =
      convert(`MERGE Customers AS t USING (VALUES (?, ?)) AS s (Id, Born) ON s.Id = t.CustomerId
      WHEN MATCHED THEN UPDATE SET Born = s.Born;`);
    expect(binds.map(({ type }) => type)).toEqual(['integer', 'timestamp']);
  });

  test('a question mark that moves is reported, and one in a string or a comment is none', async () => {
    const statement =
      "SELECT TOP (?) CustomerId FROM Customers /* ? */ WHERE Email <> '?' AND Active = ? ORDER BY 1";
    const moved = convert(statement);
    expect(codesOf(moved)).toEqual(['PL2700']);
    expect(moved.binds.map(({ position }) => position)).toEqual([2, 1]);
    expect(await rows(statement, 1, true)).toEqual([{ customerid: 1 }]);
  });

  test('paging and named arguments keep the order of their markers', () => {
    expect(
      codesOf(convert('SELECT Email FROM Customers ORDER BY 1 OFFSET ? ROWS FETCH NEXT ? ROWS ONLY')),
    ).toEqual([]);
    expect(
      convert('EXEC AddCustomer @Id = ? OUTPUT, @Email = ?').binds.map(({ position }) => position),
    ).toEqual([1, 2]);
  });

  test('a call takes the form that its procedure has now', async () => {
    expect(await rows('EXEC GetCustomer @Id = ?', 2)).toEqual([{ customerid: 2, email: 'bob@example.com' }]);
    expect(await rows('{? = call dbo.AddCustomer(?, ?)}', null, 'di@example.com', null)).toEqual([
      { p_id: 4, p_return_code: 3 },
    ]);
    expect(codesOf(convert('{call AddCustomer(?, ?)}'))).toEqual(['PL2702']);
  });

  test('a diagnostic has the line and the column of the statement as it was written', () => {
    const [fault] = convert('SELECT 1 FROM Customers\nWHERE Email = ? AND Active = = ?').diagnostics;
    expect(fault).toMatchObject({
      code: 'PL1100',
      line: 2,
      column: 30,
      sourceLine: 'WHERE Email = ? AND Active = = ?',
    });
  });

  test('an amount of money and a declared variable leave a script a script', async () => {
    for (const script of ['SELECT $1', 'DECLARE @n int = 1 SELECT @n'])
      expect((await translate(script, { from: 'tsql' })).binds).toBeUndefined();
  });
});

describe('Oracle', () => {
  let rows, convert;
  beforeAll(async () => ({ rows, convert } = await deployed('oracle')));

  test('an empty string that is bound is NULL', async () => {
    expect(await rows('SELECT COUNT(*) n FROM staff WHERE :name IS NULL OR name = :name', '')).toEqual([
      { n: 2 },
    ]);
  });

  test('a question mark that is repeated is reported, and bound twice', () => {
    const repeated = convert('SELECT GREATEST(?, id) FROM staff');
    expect(codesOf(repeated)).toEqual(['PL2700']);
    expect(repeated.binds.map(({ position }) => position)).toEqual([1, 1]);
  });

  test('RETURNING, outputs and results come back as a row', async () => {
    expect(await rows('UPDATE staff SET name = :1 WHERE id = :2 RETURNING name INTO :3', 'Bo', 2)).toEqual([
      { name: 'Bo' },
    ]);
    expect(await rows('BEGIN pay.name_of(:id, :name); END;', 1, null)).toEqual([{ found_name: 'Ann' }]);
    expect(await rows('{? = call pay.twice(?)}', null, 4)).toEqual([{ twice: '8' }]);
  });

  test('a block of several statements takes no values', () => {
    expect(codesOf(convert('BEGIN DELETE staff WHERE id = :id; DELETE staff; END;'))).toEqual(['PL2703']);
  });
});

describe.each([{ resultColumns: 'preserve' }, { style: 'preserve' }])('the names %o', (names) => {
  test('T-SQL gives its columns as they are spelled, and code still reads them', async () => {
    const { rows } = await deployed('tsql', names);
    expect(await rows('EXEC GetCustomer ?', 1)).toEqual([{ CustomerId: 1, EMail: 'Ann@example.com' }]);
    expect(await rows('SELECT * FROM Customers WHERE CustomerId = ?', 3)).toEqual([
      { CustomerId: 3, Email: 'cy@example.com', Active: true, Born: null },
    ]);
    expect(await rows("INSERT Customers (Email) OUTPUT inserted.CustomerId AS NewId VALUES ('e')")).toEqual([
      { NewId: 4 },
    ]);
    await database.exec('BEGIN');
    const [{ p_results }] = await rows('EXEC TwoSets');
    const sets = [];
    for (const name of String(p_results).match(/<[^>]*>/g))
      sets.push((await database.query(`FETCH ALL FROM "${name}"`)).rows);
    await database.exec('COMMIT');
    expect(sets).toEqual([[{ ActiveId: 3 }, { ActiveId: 1 }], [{ Id: 2, Email: 'bob@example.com' }]]);
    const table = names.style ? '"Customers"' : 'customers';
    expect((await database.query(`SELECT count(*) FROM ${table}`)).rows).toEqual([{ count: 4 }]);
  });

  test('Oracle gives them in upper case unless they are quoted', async () => {
    const { rows } = await deployed('oracle', names);
    const found = await rows(
      'SELECT id, name AS "fullName" FROM staff WHERE id = :id UNION SELECT 0, NULL FROM dual ORDER BY id DESC',
      1,
    );
    expect(found[0]).toEqual({ ID: 1, fullName: 'Ann' });
    expect(Object.keys((await rows('SELECT * FROM staff'))[0])).toEqual(['ID', 'NAME', 'Hired']);
  });
});

describe('the command', () => {
  const { plport, save, read, has } = useWorkspace();

  test('prints the statement alone, and the order and the helpers on standard error', () => {
    save('db.sql', SCHEMAS.tsql);
    const { stdout, stderr, status } = plport(
      'translate --schema db.sql --binds question --runtime helpers.sql',
      'DELETE Customers WHERE Email LIKE @pattern AND Active = @on',
    );
    expect(status).toBe(0);
    expect(stdout).toMatch(/^DELETE FROM customers WHERE .*\?::citext.*\?::boolean\n$/);
    expect(stderr).toMatch(/order: @pattern, @on\.\n.*needs citext, .*plport\.like_regex/);
    expect(read('helpers.sql')).toContain('FUNCTION plport.like_regex');
  });

  test.each([
    ['a.sql', 'plport translate a.sql'],
    ['translate a.sql b.sql', 'plport convert a.sql b.sql --out'],
    ['report a.sql -o r.pdf', 'print it to PDF'],
    ['convert shop.dacpac -o pg', 'model.sql'],
    ['translate shop.bak', 'Generate Scripts'],
    ['report dumps', 'SQLFILE='],
  ])('plport %s says what to do', (words, advice) => {
    save('a.sql', 'PRINT GETDATE()');
    for (const name of ['shop.dacpac', 'shop.bak', 'dumps/shop.dmp'])
      save(name, Buffer.from([1, 0, 0, 0, 2, 3, 0, 0, 0, 4]));
    expect(plport(words)).toMatchObject({ status: 2, stderr: expect.stringContaining(advice) });
    expect(has('r.pdf')).toBe(false);
  });

  test('a Markdown fence is passed over, and a typographic quote is named', () => {
    expect(plport('translate --from tsql', '```sql\nSELECT 1 AS n\n```\n')).toMatchObject({
      status: 0,
      stdout: 'SELECT 1 AS n;\n',
    });
    expect(plport('translate --from oracle', 'SELECT ‘a’ FROM dual;').stderr).toContain(
      "typographic quote, as a word processor makes them: type '",
    );
  });
});
