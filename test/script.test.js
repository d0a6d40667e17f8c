// The parts that `plport script` prints, run by an owner who is no superuser. The values are model-labelled.
import { expect, test } from 'vitest';
import { DENIED, useInstallation } from './installation.js';
import { serverTest } from './server.js';

const { install, convert, emptyDatabase, part, plport, read, save } = useInstallation('s');

const TABLES = `CREATE ROLE s_clerk
CREATE TABLE Teams (Id int IDENTITY(10, 10) PRIMARY KEY, Name varchar(9), Captain int)
CREATE TABLE Players (
  Id int IDENTITY PRIMARY KEY, Team int REFERENCES Teams, Born date,
  Twice AS Id * 2, Age AS DATEDIFF(year, Born, '2020-01-01') + 0 * DAY(GETDATE()), Version rowversion
)
ALTER TABLE Teams ADD FOREIGN KEY (Captain) REFERENCES Players
CREATE UNIQUE INDEX TeamNames ON Teams (Name)
CREATE TABLE Trail (Note varchar(20))
INSERT Teams (Name) VALUES ('Seed')
GO
`;
const TRIGGER = `CREATE TRIGGER Joined ON Players AFTER INSERT, DELETE AS INSERT Trail VALUES ('joined')\nGO\n`;
const CODE = `CREATE FUNCTION Sized (@n int) RETURNS int AS BEGIN RETURN @n + 1 END
GO
CREATE VIEW Sizes AS SELECT Name, dbo.Sized(Id) AS Size FROM Teams
GO
CREATE PROCEDURE Named @id int AS SELECT Name FROM Teams WHERE Id = @id
GO
GRANT EXECUTE ON Named TO s_clerk
GO
`;

test('the script is plain SQL, from the folder as it stands', () => {
  convert('tsql', `${TABLES}DECLARE @n int = 1; SELECT @n; SELECT 2, @n\nGO\nPRINT 'Hello'`);
  save('pg/source.sql', read('pg/source.sql').replace('Hello', 'Edited'));
  const { status, stdout } = plport('script pg');
  expect(status).toBe(0);
  expect(stdout).toContain('Edited');
  expect(stdout).not.toMatch(/^\\|\\gexec$/m);
});

test('refuses what only psql can run, a folder that is not one of its own, and to write over its input', () => {
  convert('tsql', TABLES);
  expect(plport('script pg -o pg/source.sql').status).toBe(2);
  expect(plport('script db')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('db: not a folder'),
  });
  save('pg/source.sql', "SELECT 1;\n\\copy teams FROM 'teams.csv'\n");
  expect(plport('script pg')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/source\.sql:2: only psql/),
  });
});

serverTest('rows go in between pre-data and post-data, in any order and with no trigger firing', async () => {
  convert('tsql', TABLES + TRIGGER + CODE);
  const { run, psql } = await emptyDatabase();
  psql(part('pre-data'));
  psql(
    'COPY players (id, team, born) FROM stdin;\n7\t30\t2000-05-05\n\\.\nCOPY teams FROM stdin;\n30\tReds\t7\n\\.\n',
  );
  psql(part('post-data'));
  expect(
    await run('SELECT * FROM teams; SELECT twice, age, version IS NOT NULL FROM players; TABLE trail'),
  ).toBe('30|Reds|7\n14|20|t');
  const added =
    "INSERT INTO teams (name) VALUES ('Blues') RETURNING id; INSERT INTO players (team) VALUES (40) RETURNING id; TABLE trail";
  expect(await run(added)).toBe('40\n8\njoined');
  expect(await run('INSERT INTO players (team) VALUES (99)')).toMatch(/violates foreign key/);
  expect(await run("INSERT INTO teams (name) VALUES ('REDS')")).toMatch(/duplicate key/);
});

serverTest('post-data stops at rows that break a key, and goes on once they are mended', async () => {
  convert('tsql', TABLES + TRIGGER);
  const { run, psql } = await emptyDatabase();
  psql(`${part('pre-data')}INSERT INTO players (id, team) VALUES (1, 99);`);
  expect(() => psql(part('post-data'))).toThrow(/violates foreign key/);
  psql(`UPDATE players SET team = NULL;\n${part('post-data')}`);
  expect(await run('DELETE FROM players; TABLE trail')).toBe('joined');
});

serverTest('pre-data empties no table that was there before it', async () => {
  const { run } = await install('tsql', TABLES);
  await run(part('pre-data'));
  expect(await run('SELECT name FROM teams')).toBe('Seed');
});

serverTest('post-data sets the sequence that a trigger or a routine puts into a column', async () => {
  convert(
    'oracle',
    `CREATE TABLE parts (id NUMBER(9), name VARCHAR2(9));
CREATE TABLE bins (id NUMBER(9));
CREATE SEQUENCE part_ids;
CREATE SEQUENCE bin_ids;
CREATE TRIGGER numbered BEFORE INSERT ON parts FOR EACH ROW BEGIN SELECT part_ids.NEXTVAL INTO :new.id FROM dual; END;
/
CREATE PROCEDURE add_bin IS n NUMBER; BEGIN n := bin_ids.NEXTVAL; INSERT INTO bins (id) VALUES (n); END;
/
BEGIN INSERT INTO parts (name) VALUES ('Grant'); END;
/`,
  );
  const { run, psql } = await emptyDatabase();
  psql(
    `${part('pre-data')}INSERT INTO parts VALUES (41); INSERT INTO bins VALUES (6);\n${part('post-data')}`,
  );
  expect(
    await run('INSERT INTO parts DEFAULT VALUES; CALL add_bin(); SELECT id FROM parts; TABLE bins'),
  ).toBe('41\n42\n6\n7');
});

serverTest(
  'code takes changed parameters and results, and keeps rows, grants and what others have built on it',
  async () => {
    const { as, run, psql } = await install('tsql', TABLES + TRIGGER + CODE);
    await run(
      'GRANT EXECUTE ON FUNCTION named TO s_stranger; CREATE VIEW own AS SELECT name FROM sizes; GRANT SELECT ON sizes TO s_clerk',
    );
    const changed = CODE.replace('(@n int) RETURNS int', '(@n bigint) RETURNS varchar(9)')
      .replace('@n + 1', "CONCAT('#', @n)")
      .replace('@id int AS SELECT Name', '@id int, @mark int = 5 AS SELECT Name, @mark AS Mark');
    convert('tsql', TABLES + TRIGGER.replace(', DELETE', '') + changed);
    psql(part('code').repeat(2));
    expect(
      await run("SELECT count(*) FROM pg_proc WHERE proname IN ('sized', 'named'); TABLE sizes; TABLE own"),
    ).toBe('2\nSeed|#10\nSeed');
    for (const role of ['clerk', 'stranger'])
      expect(await as(role, 'SELECT * FROM named(10)')).toBe('Seed|5');
    expect(await as('stranger', 'TABLE sizes')).toEqual(DENIED);
    expect(
      await run(
        "SELECT has_table_privilege('s_clerk', 'sizes', 'select'), has_function_privilege('public', 'named(int, int)', 'execute')",
      ),
    ).toBe('t|f');
    expect(await run('INSERT INTO players DEFAULT VALUES; DELETE FROM players; TABLE trail')).toBe('joined');
  },
);

serverTest('code changes nothing if any of it fails, and leaves a disabled trigger disabled', async () => {
  const { run, psql } = await install('tsql', TABLES + TRIGGER + CODE);
  psql(`ALTER TABLE players DISABLE TRIGGER joined_insert;\n${part('code')}`);
  expect(await run('INSERT INTO players DEFAULT VALUES; TABLE trail')).toBe('');
  convert(
    'tsql',
    TABLES.replace('Captain int)', 'Captain int, Town int)') +
      CODE.replace('+ 1', '+ 2').replace('SELECT Name,', 'SELECT Town,'),
  );
  expect(() => psql(part('code'))).toThrow(/view sizes cannot be made: column "town" does not exist/);
  expect(await run('TABLE sizes')).toBe('Seed|11');
});

serverTest("code keeps a package's overloads, and takes a changed record type", async () => {
  const source = (field, value) => `CREATE PACKAGE shop IS
  TYPE item IS RECORD (id NUMBER${field});
  FUNCTION made RETURN item;
  FUNCTION kind(n NUMBER) RETURN VARCHAR2;
  FUNCTION kind(d DATE) RETURN VARCHAR2;
END;
/
CREATE PACKAGE BODY shop IS
  FUNCTION made RETURN item IS it item; BEGIN it.id := ${value}; RETURN it; END;
  FUNCTION kind(n NUMBER) RETURN VARCHAR2 IS BEGIN RETURN 'number'; END;
  FUNCTION kind(d DATE) RETURN VARCHAR2 IS BEGIN RETURN 'date'; END;
END;
/`;
  const { run, psql } = await install('oracle', source('', 1));
  convert('oracle', source(', name VARCHAR2(9)', 2));
  psql(part('code').repeat(2));
  expect(await run('SELECT shop.made(), shop.kind(1), shop.kind(localtimestamp)')).toBe('(2,)|number|date');
});
