import { useRules } from './rules.js';

const rule = useRules('tsql');
const fails = (statement) =>
  `BEGIN TRY ${statement}; PRINT 'taken'; END TRY BEGIN CATCH PRINT 'refused'; END CATCH;`;

rule(
  'types have their ISO names',
  `CREATE TABLE Iso (A national character varying(3), B char varying(2), C binary varying(2), D dec(3, 1), E national text);
  INSERT Iso VALUES ('abc', 'de', 0x01, 1.25, 'f'); SELECT A, B, D, E FROM Iso;`,
  'abc|de|1.3|f',
);
rule(
  "Synapse's tables have options, keys that are not enforced, and a query",
  `CREATE TABLE Fact (N int NOT NULL, PRIMARY KEY NONCLUSTERED (N) NOT ENFORCED) WITH (DISTRIBUTION = HASH(N), CLUSTERED COLUMNSTORE INDEX);
  INSERT Fact VALUES (1), (1);
  CREATE TABLE Total WITH (DISTRIBUTION = ROUND_ROBIN) AS SELECT SUM(N) AS N FROM Fact;
  SELECT N FROM Total;`,
  '2',
);
rule(
  'with QUOTED_IDENTIFIER OFF, double quotes make text',
  `SET QUOTED_IDENTIFIER OFF\nGO\nPRINT "it's"`,
  "it's",
);
rule(
  'a procedure may have the number 1, and more than a hundred parameters',
  `CREATE PROCEDURE Wide;1 ${Array.from({ length: 120 }, (_, index) => `@p${index} int = 1`).join()} AS PRINT @p0 + @p118 + @p119;\nGO
  EXEC Wide;1 5, @p119 = 30;`,
  '36',
);
rule(
  'an update may shift a key',
  `CREATE TABLE Rung (N int PRIMARY KEY); INSERT Rung VALUES (1), (2); UPDATE Rung SET N += 1; SELECT SUM(N) FROM Rung;`,
  '5',
);
rule(
  'IGNORE_DUP_KEY skips the repeated rows',
  `CREATE TABLE Seen (N int PRIMARY KEY WITH (IGNORE_DUP_KEY = ON)); INSERT Seen VALUES (1), (1), (2); SELECT COUNT(*) FROM Seen;`,
  '2',
);
rule(
  'a computed column is worked out when it is read',
  `CREATE TABLE Line (Bill int);\nGO
  CREATE FUNCTION dbo.Lines (@b int) RETURNS int AS BEGIN RETURN (SELECT COUNT(*) FROM Line WHERE Bill = @b); END;\nGO
  CREATE TABLE Bill (Id int, Lines AS dbo.Lines(Id)); INSERT Bill VALUES (1); INSERT Line VALUES (1), (1);
  SELECT * FROM Bill;`,
  '1|2',
);
rule(
  "a check's function sees the new row",
  `CREATE TABLE Berth (Boat int);\nGO
  CREATE FUNCTION dbo.Aboard (@b int) RETURNS int AS BEGIN RETURN (SELECT COUNT(*) FROM Berth WHERE Boat = @b); END;\nGO
  ALTER TABLE Berth ADD CONSTRAINT One CHECK (dbo.Aboard(Boat) <= 1);\nGO
  ${fails('INSERT Berth VALUES (1)')} ${fails('INSERT Berth VALUES (1)')}`,
  'taken',
  'refused',
);
rule(
  'an INSTEAD OF trigger runs once for the statement',
  `CREATE TABLE Inbox (N int);\nGO
  CREATE TRIGGER Summing ON Inbox INSTEAD OF INSERT AS INSERT Inbox SELECT SUM(N) FROM inserted;\nGO
  INSERT Inbox VALUES (1), (2), (3); SELECT N FROM Inbox;`,
  '6',
);
rule(
  'MERGE assigns variables, and takes TOP',
  `CREATE TABLE Stock (Id int, N int); INSERT Stock VALUES (1, 5);\nGO
  DECLARE @n int;
  MERGE Stock AS t USING (SELECT 1 AS Id) AS s ON s.Id = t.Id WHEN MATCHED THEN UPDATE SET @n = t.N, N = 0;
  MERGE TOP (2) Stock AS t USING (VALUES (7), (8), (9)) AS s (Id) ON s.Id = t.Id WHEN NOT MATCHED THEN INSERT (Id) VALUES (s.Id);
  SELECT @n, COUNT(*) FROM Stock;`,
  '5|3',
);
rule(
  'GROUP BY ALL keeps the groups that the filter empties',
  `SELECT k, COUNT(*) FROM (VALUES (1, 1), (2, 0)) AS v (k, n) WHERE n = 1 GROUP BY ALL k ORDER BY k;`,
  '1|1',
  '2|0',
);
rule(
  'a sequence advances once for a row',
  `CREATE SEQUENCE Turn START WITH 1; SELECT NEXT VALUE FOR Turn, NEXT VALUE FOR Turn;`,
  '1|1',
);
rule(
  'OPENXML reads attributes and paths',
  `DECLARE @h int; EXEC sp_xml_preparedocument @h OUTPUT, '<r><i n="1"><t>a</t></i><i n="2"/></r>';
  SELECT n, ISNULL(t, '-') FROM OPENXML(@h, '/r/i', 1) WITH (n int, t varchar(5) 't') ORDER BY n;
  EXEC sp_xml_removedocument @h;`,
  '1|a',
  '2|-',
);
rule(
  'modify replaces, inserts and deletes',
  `DECLARE @x xml = '<r a="1"><i>x</i><j/></r>', @v varchar(3) = 'y&';
  SET @x.modify('replace value of (/r/i/text())[1] with sql:variable("@v")');
  SET @x.modify('replace value of (/r/@a)[1] with "2"');
  SET @x.modify('insert <k>z</k> as first into (/r)[1]');
  SET @x.modify('delete /r/j');
  SELECT CAST(@x AS varchar(99));`,
  '<r a="2"><k>z</k><i>y&amp;</i></r>',
);
rule(
  'UPDATETEXT changes a part through its pointer',
  `CREATE TABLE Memo (Id int PRIMARY KEY, Body text); INSERT Memo VALUES (1, 'cold tea');\nGO
  DECLARE @p binary(16); SELECT @p = TEXTPTR(Body) FROM Memo WHERE Id = 1;
  UPDATETEXT Memo.Body @p 0 4 'hot'; SELECT Body FROM Memo;`,
  'hot tea',
);
rule(
  'a table may be truncated under its cursor',
  `CREATE TABLE Heap (N int); INSERT Heap VALUES (1);\nGO
  DECLARE c CURSOR STATIC FOR SELECT N FROM Heap; OPEN c; TRUNCATE TABLE Heap; CLOSE c; DEALLOCATE c;
  SELECT COUNT(*) FROM Heap;`,
  '0',
);
rule(
  'dynamic text is converted where a procedure runs it',
  `CREATE PROCEDURE RunSql @Text nvarchar(max) AS EXEC (@Text);\nGO
  EXEC RunSql N'CREATE TABLE Made (N tinyint IDENTITY, T nvarchar(5))'; EXEC RunSql 'INSERT Made (T) VALUES (ISNULL(NULL, ''a''))';\nGO
  SELECT N, T FROM Made;`,
  '1|a',
);
rule(
  'EXEC joins a number to its text, also where the text cannot be converted',
  `DECLARE @n smallint = 3; EXEC ('DO $$ BEGIN RAISE NOTICE ''%'', ' + @n + '; END $$');`,
  '3',
);
