import { useRules } from './rules.js';

const rule = useRules('tsql');
const fails = (statement) =>
  `BEGIN TRY ${statement}; PRINT 'taken'; END TRY BEGIN CATCH PRINT 'refused'; END CATCH;`;
const DAY = `DECLARE @d datetime2 = '2024-03-07 15:04:05.678';`;

rule(
  'FORMAT follows the sections of a custom mask',
  `SELECT FORMAT(-1234.5, '#,##0.00;(#,##0.00);nil'), FORMAT(0, '0;-0;nil'), FORMAT(0.256, '0.0%'), FORMAT(5551234, '###-####'), FORMAT(255, 'X4');`,
  '(1,234.50)|nil|25.6%|555-1234|00FF',
);
rule(
  'FORMAT follows a culture',
  `${DAY} SELECT FORMAT(1234.5, 'N2', 'de-DE'), FORMAT(@d, 'd', 'en-GB'), FORMAT(@d, 'dddd d MMMM', 'fr-FR'), FORMAT(@d, 'd', 'de-DE');`,
  '1.234,50|07/03/2024|jeudi 7 mars|07.03.2024',
);
rule(
  'FORMAT of a time needs its separators escaped',
  `DECLARE @t time = '07:35:09'; SELECT FORMAT(@t, 'hh\\:mm'), ISNULL(FORMAT(@t, 'hh:mm'), 'none');`,
  '07:35|none',
);
rule(
  'CONVERT styles a time and a date by their own parts',
  `SELECT CONVERT(varchar(8), CAST('15:04:05' AS time), 108), CONVERT(varchar(30), CAST('2024-03-07' AS date), 120);`,
  '15:04:05|2024-03-07',
);
rule(
  'SET DATEFORMAT puts the day first',
  `SET DATEFORMAT dmy; DECLARE @t varchar(10) = '02/03/2024'; SELECT MONTH(CAST(@t AS datetime)); SET DATEFORMAT mdy;`,
  '3',
);
rule(
  "ISDATE and TRY_CAST refuse PostgreSQL's own words",
  `SELECT ISDATE('today'), ISDATE('2023-02-29'), ISDATE('20240229'), ISNULL(TRY_CAST('NaN' AS float), -1), ISNULL(TRY_CAST('1.5' AS int), -1);`,
  '0|0|1|-1|-1',
);
rule(
  'a seventh decimal stays in its second',
  `SELECT DAY(CAST('2024-01-31 23:59:59.9999999' AS datetime2));`,
  '31',
);
rule(
  'a value that came from a char column is found again',
  `CREATE TABLE Origin (Code char(5)); CREATE TABLE Copy (Code varchar(5)); CREATE TABLE Plain (Code varchar(5) PRIMARY KEY);
  INSERT Origin VALUES ('ab'); INSERT Plain VALUES ('ab'); INSERT Copy SELECT Code FROM Origin;
  SELECT DATALENGTH(c.Code) FROM Copy c JOIN Plain p ON p.Code = c.Code;`,
  '5',
);
rule(
  'a collation may ignore accents',
  `SELECT IIF(N'crème' = N'CREME' COLLATE Latin1_General_CI_AI, 1, 0), IIF(N'crème' LIKE N'%eme' COLLATE Latin1_General_CI_AI, 1, 0);`,
  '1|1',
);
rule(
  'a uniqueidentifier sorts by its last group first',
  `SELECT LEFT(g, 1) FROM (VALUES (CAST('10000000-0000-0000-0000-000000000002' AS uniqueidentifier)),
    (CAST('20000000-0000-0000-0000-000000000001' AS uniqueidentifier))) AS v (g) ORDER BY g;`,
  '2',
  '1',
);
rule(
  'a strict JSON path must exist, and the first of two keys counts',
  `DECLARE @t nvarchar(9); ${fails(`SET @t = JSON_VALUE('{}', 'strict $.a')`)} PRINT JSON_VALUE('{"a":1,"a":2}', '$.a');`,
  'refused',
  '1',
);
rule(
  'LEFT refuses a negative length',
  `DECLARE @n int = -1, @t varchar(3); ${fails(`SET @t = LEFT('abc', @n - 1)`)}`,
  'refused',
);
rule(
  'a recursive query may add to a datetime and to money',
  `WITH r AS (SELECT CAST('20240101' AS datetime) AS d, CAST(1 AS money) AS m
    UNION ALL SELECT d + 1, m * 2 FROM r WHERE m < 4)
  SELECT DAY(MAX(d)), CAST(MAX(m) AS int) FROM r;`,
  '3|4',
);
rule(
  'a variable keeps the offset that it is given',
  `DECLARE @z datetimeoffset = '2024-01-01 23:30:00 -05:00'; SELECT DATEPART(tzoffset, @z), DATEPART(hour, @z);`,
  '-300|23',
);
rule(
  'regular expressions search, count and replace',
  `SELECT REGEXP_REPLACE('a1b22', '[0-9]+', '#'), REGEXP_COUNT('a1b22', '[0-9]'), REGEXP_SUBSTR('a1b22', '[0-9]+', 1, 2),
    REGEXP_INSTR('a1b22', 'b'), IIF(REGEXP_LIKE('Ab', '^a'), 1, 0), IIF(REGEXP_LIKE('Ab', '^a', 'i'), 1, 0);`,
  'a#b#|3|22|3|0|1',
);
rule(
  'PRODUCT, base64, bits and UNISTR',
  `SELECT PRODUCT(n) FROM (VALUES (2), (-3), (NULL), (4)) AS v (n);
  SELECT BASE64_ENCODE(0x4D616E), DATALENGTH(BASE64_DECODE('TWFu')), BIT_COUNT(7), GET_BIT(4, 2), SET_BIT(0, 3), LEFT_SHIFT(1, 4), UNISTR('\\0041');`,
  '-24',
  'TWFu|3|3|t|8|16|A',
);
rule(
  'JSON aggregates gather rows',
  `SELECT JSON_ARRAYAGG(n ORDER BY n DESC) FROM (VALUES (1), (NULL), (2)) AS v (n);
  SELECT JSON_OBJECTAGG(k: n) FROM (VALUES ('a', 1)) AS v (k, n);`,
  '[2,1]',
  '{"a":1}',
);
rule(
  'with ANSI_WARNINGS OFF, a text is cut to fit its column',
  `CREATE TABLE Slim (T varchar(2));\nGO\nSET ANSI_WARNINGS OFF; INSERT Slim VALUES ('abcd'); SET ANSI_WARNINGS ON; SELECT T FROM Slim;`,
  'ab',
);

rule(
  'a date that is written out is read when it is converted',
  `SELECT CONVERT(varchar, CAST(d AS datetime), 121) FROM (VALUES (1, CAST('1/2/1900 12:00:00 AM' AS datetime)),
  (2, CAST('Jan 5 2001 3:15PM' AS datetime)), (3, CAST('2020-01-01T23:59:59.999' AS datetime)), (4, CAST('5-Feb-2001 1:02:03:4' AS datetime))) AS t (n, d) ORDER BY n`,
  '1900-01-02 00:00:00.000',
  '2001-01-05 15:15:00.000',
  '2020-01-02 00:00:00.000',
  '2001-02-05 01:02:03.003',
);

rule(
  'the bytes of a date are its days and its ticks',
  `DECLARE @bytes varbinary(8) = 0x000000020000012C
SELECT CONVERT(varchar, CAST(0x000000020000012C AS datetime), 120), CONVERT(varchar, CAST(@bytes AS datetime), 120),
  CONVERT(varchar, CAST(0x0002003D AS smalldatetime), 120), CONVERT(varchar, CAST(0x010000 AS date), 120)`,
  '1900-01-03 00:00:01|1900-01-03 00:00:01|1900-01-03 01:01:00|0001-01-02',
);

rule(
  'a statement that fails has a row count of 0',
  `CREATE TABLE Seat (Id int PRIMARY KEY)
DECLARE @error int, @count int
INSERT Seat VALUES (1), (2)
SELECT @error = @@ERROR, @count = @@ROWCOUNT
INSERT Seat VALUES (1)
SELECT @error = @@ERROR, @count = @@ROWCOUNT
PRINT CONCAT(@error, ' ', @count)`,
  '2627 0',
);

rule(
  'a connection finds itself in sys.dm_exec_sessions',
  'SELECT COUNT(*) FROM sys.dm_exec_sessions WHERE session_id = @@SPID AND login_time > GETDATE()',
  '0',
);
