// Backups, the caller's settings, and pooled or read-only connections, on the real server. The values are model-labelled.
import { expect } from 'vitest';
import { useInstallation } from './installation.js';
import { serverTest } from './server.js';

const { install, convert, emptyDatabase, part } = useInstallation('op');

const SHOP = `CREATE TABLE Towns (Name varchar(20) PRIMARY KEY)
INSERT Towns VALUES ('Ely')
GO
CREATE FUNCTION IsTown (@name varchar(20)) RETURNS int AS BEGIN RETURN (SELECT COUNT(*) FROM Towns WHERE Name = @name) END
GO
CREATE FUNCTION Rated (@kind varchar(9)) RETURNS int WITH SCHEMABINDING AS BEGIN RETURN IIF(@kind = 'open', 1, 0) END
GO
CREATE TABLE Shops (
  Town varchar(20) CHECK (dbo.IsTown(Town) = 1),
  Kind varchar(9) CHECK (CASE Kind WHEN 'open' THEN 1 ELSE 0 END = 1),
  Rate AS dbo.Rated(Kind) PERSISTED
)
CREATE INDEX ByRate ON Shops (Rate)
INSERT Shops VALUES ('ELY', 'OPEN')
GO
CREATE VIEW Kinds AS
SELECT CASE Kind WHEN 'open' THEN 'yes' ELSE 'no' END AS IsOpen, NULLIF(Kind, 'open') AS Other, Rate FROM Shops
WHERE Town IS NOT DISTINCT FROM 'ely'
GO
CREATE FUNCTION OfKind (@kind varchar(9)) RETURNS TABLE AS RETURN SELECT Town FROM Shops WHERE Kind = @kind
GO
`;
const SHOP_QUERIES = `SELECT * FROM public.kinds; SELECT * FROM public.ofkind('Open'); SELECT public.istown('eLy')`;
const SHOP_ROWS = 'yes|NULL|1\nELY\n1';
const COUNTS =
  "SELECT count(*) FROM pg_indexes WHERE schemaname = 'public'; SELECT count(*) FROM pg_constraint WHERE connamespace = 'public'::regnamespace";

async function restored(database) {
  const copy = await emptyDatabase();
  copy.psql(database.dump());
  expect(await copy.run(COUNTS)).toBe(await database.run(COUNTS));
  return copy;
}

serverTest('a restored T-SQL database has its rows, and still ignores case', async () => {
  const { run } = await restored(await install('tsql', SHOP));
  expect(await run(SHOP_QUERIES)).toBe(SHOP_ROWS);
  expect(await run("INSERT INTO shops (town, kind) VALUES ('Rye', 'open')")).toMatch(/violates check/);
});

serverTest(
  'a restored Oracle database has what its functions compute in indexes, columns and views',
  async () => {
    const { run } = await restored(
      await install(
        'oracle',
        `CREATE FUNCTION doubled(n NUMBER) RETURN NUMBER DETERMINISTIC IS BEGIN RETURN n * 2; END;
/
CREATE FUNCTION fourfold(n NUMBER) RETURN NUMBER DETERMINISTIC IS BEGIN RETURN doubled(doubled(n)); END;
/
CREATE TABLE parts (n NUMBER(9), big NUMBER GENERATED ALWAYS AS (fourfold(n)) VIRTUAL);
CREATE INDEX parts_fourfold ON parts (fourfold(n));
INSERT INTO parts (n) VALUES (3);
CREATE MATERIALIZED VIEW sizes AS SELECT fourfold(big) AS bigger FROM parts;`,
      ),
    );
    expect(await run('SELECT big FROM parts; SELECT bigger FROM sizes')).toBe('12\n48');
  },
);

serverTest("the caller's search path changes no result", async () => {
  const { run } = await install('tsql', SHOP);
  const decoy =
    'CREATE SCHEMA other; CREATE TABLE other.towns (name text); CREATE TABLE other.shops (town text, kind text)';
  expect(await run(`${decoy}; SET search_path = other; ${SHOP_QUERIES}`)).toBe(SHOP_ROWS);
});

serverTest(
  "the caller's time zone and date style change neither the server's clock nor a date's text",
  async () => {
    const tsql = await install(
      'tsql',
      `CREATE FUNCTION Ahead () RETURNS int AS BEGIN RETURN DATEDIFF(hour, GETUTCDATE(), GETDATE()) END
GO
CREATE FUNCTION Shown (@text varchar(20)) RETURNS varchar(20) AS BEGIN RETURN CAST(CAST(@text AS date) AS varchar(20)) END`,
    );
    const oracle = await install(
      'oracle',
      'CREATE FUNCTION ahead RETURN NUMBER IS BEGIN RETURN ROUND((SYSDATE - CAST(SYS_EXTRACT_UTC(SYSTIMESTAMP) AS DATE)) * 24); END;\n/',
    );
    const abroad = "SET timezone = 'Pacific/Kiritimati'; SET datestyle = 'German, DMY';";
    for (const { run } of [tsql, oracle])
      expect(await run(`${abroad} SELECT ahead()`)).toBe(await run('SELECT ahead()'));
    expect(await tsql.run(`${abroad} SELECT shown('03/04/2020')`)).toBe('2020-03-04');
  },
);

serverTest(
  "a function's table variables work read-only, for many rows, and fill in linear time",
  async () => {
    const { run } = await install(
      'tsql',
      `CREATE FUNCTION Numbers (@last int) RETURNS @all TABLE (Place int IDENTITY, Label varchar(20)) AS
BEGIN
  DECLARE @n int = 0
  WHILE @n < @last BEGIN SET @n += 1; INSERT @all (Label) VALUES (CONCAT('n', @n)) END
  RETURN
END
GO
CREATE FUNCTION Summed (@last int) RETURNS bigint AS
BEGIN
  DECLARE @t TABLE (n bigint), @n int = 0
  WHILE @n < @last BEGIN SET @n += 1; INSERT @t VALUES (@n) END
  RETURN (SELECT SUM(n) FROM @t)
END`,
    );
    // Copying the rows for each one that is added would take minutes.
    const script = `SET default_transaction_read_only = on; SET statement_timeout = '20s';
    SELECT sum(summed(n % 2 + 1)) FROM generate_series(1, 100000) AS n;
    SELECT summed(200000); SELECT max(place) FROM numbers(200000)`;
    expect(await run(script)).toBe('200000\n20000100000\n200000');
  },
);

serverTest("one call's temporary tables do not break the next on the connection", async () => {
  const { run } = await install(
    'tsql',
    `CREATE PROCEDURE Narrow @by int AS CREATE TABLE #work (n int); INSERT #work VALUES (6); SELECT n / @by AS n FROM #work
GO
CREATE PROCEDURE Wide AS SELECT 'a' AS x, 'b' AS y INTO #work; SELECT x, y FROM #work`,
  );
  const script =
    'SELECT * FROM narrow(0); BEGIN; SELECT * FROM narrow(2); SELECT * FROM wide(); SELECT * FROM narrow(3); COMMIT';
  expect(await run(script)).toBe('ERROR: division by zero\n3\na|b\n2');
});

serverTest('a result set holds the values of the moment of its SELECT', async () => {
  const { run } = await install(
    'tsql',
    `CREATE TABLE Stock (n int); INSERT Stock VALUES (1)
GO
CREATE FUNCTION Held () RETURNS int AS BEGIN RETURN (SELECT n FROM Stock) END
GO
CREATE PROCEDURE Restock AS SELECT dbo.Held() AS n; UPDATE Stock SET n = 2; SELECT dbo.Held() AS n, 0 AS m`,
  );
  const printed = await run(
    `BEGIN; CALL restock(); SELECT format('FETCH ALL FROM %I', name) FROM pg_cursors WHERE name <> '' ORDER BY name \\gexec\nCOMMIT`,
  );
  expect(printed.split('\n').slice(1)).toEqual(['1', '2|0']);
});

serverTest('an index refuses no row for the length of what it includes', async () => {
  const { run } = await install(
    'tsql',
    'CREATE TABLE Notes (Id int, Body varchar(max)); CREATE UNIQUE INDEX ById ON Notes (Id) INCLUDE (Body)',
  );
  const insert =
    "INSERT INTO notes SELECT 1, string_agg(md5(n::text), '') FROM generate_series(1, 500) AS n RETURNING length(body);";
  expect(await run(insert + insert)).toMatch(/^16000\nERROR: duplicate key/);
});

serverTest(
  "ICU changes no word of INITCAP, and a deployment warns where text does not sort as Oracle's",
  async () => {
    convert('oracle', "CREATE VIEW named AS SELECT INITCAP('o''NEIL 2nd_row') AS name FROM dual;");
    const icu = await emptyDatabase("TEMPLATE template0 LOCALE_PROVIDER icu ICU_LOCALE 'en-US'");
    expect(await icu.run(`${part('all')}TABLE named`)).toMatch(/^this database sorts .*\nO'Neil 2nd_Row$/);
    const binary = await emptyDatabase("TEMPLATE template0 LOCALE_PROVIDER libc LC_COLLATE 'C'");
    expect(await binary.run(`${part('all')}TABLE named`)).toBe("O'Neil 2nd_Row");
  },
);
