import type { Guide } from './guide.js';

export const SCHEMA_GUIDES: Record<string, Guide> = {
  PL2031: {
    title: 'Types that PostgreSQL lacks',
    examples: [
      {
        about: 'hierarchyid',
        from: 'tsql',
        situation:
          'Paths such as /1/2/ are text, and sort as text. An array of numbers sorts as the tree does.',
        before: 'CREATE TABLE Posts (Node hierarchyid);',
        postgres: `
CREATE TABLE posts (node integer[]);
INSERT INTO posts VALUES ('{1,10}'), ('{1,2}');

SELECT node FROM posts ORDER BY node;`,
        prints: '{1,2}\n{1,10}',
      },
    ],
  },
  PL2300: {
    title: 'Storage options and settings were left out',
    examples: [
      {
        from: 'oracle',
        before: 'CREATE TABLE parts (id NUMBER(9)) TABLESPACE users;',
        becomes: 'CREATE TABLE parts (\n  id integer\n);',
      },
    ],
  },
  PL2301: {
    title: 'Features that were not carried over',
    examples: [
      {
        about: 'FULLTEXT',
        from: 'tsql',
        given: 'CREATE TABLE Notes (Id int CONSTRAINT PK_Notes PRIMARY KEY, Body nvarchar(max));',
        before: 'CREATE FULLTEXT INDEX ON Notes (Body) KEY INDEX PK_Notes;',
        postgres: `
ALTER TABLE notes ADD words tsvector
  GENERATED ALWAYS AS (to_tsvector('english', body)) STORED;
CREATE INDEX ON notes USING gin (words);`,
        trial: "INSERT INTO notes VALUES (1, 'Red boats'); SELECT id FROM notes WHERE words @@ 'boat';",
        prints: '1',
      },
      {
        about: 'synonym',
        from: 'oracle',
        situation:
          'The input lacks hr.staff. Once that is deployed, a view keeps the old name for applications.',

        before: 'CREATE SYNONYM people FOR hr.staff;',
        rows: 'CREATE SCHEMA hr; CREATE TABLE hr.staff (id integer);',
        postgres: 'CREATE VIEW people AS SELECT * FROM hr.staff;',
        trial: 'INSERT INTO people VALUES (7); SELECT id FROM hr.staff;',
        prints: '7',
      },
    ],
  },
  PL2302: {
    title: 'Features that PostgreSQL lacks',
    examples: [
      {
        about: 'BULK INSERT',
        from: 'tsql',
        given: 'CREATE TABLE Towns (Id int, Name varchar(40));',
        before: "BULK INSERT Towns FROM 'towns.csv'\nWITH (FIELDTERMINATOR = ',');",
        postgres:
          "-- In psql, \\copy reads the file on the client instead.\nCOPY towns FROM '/tmp/towns.csv' WITH (FORMAT csv);",
        rows: "COPY (VALUES (1, 'Ely')) TO '/tmp/towns.csv' WITH (FORMAT csv);",
        trial: 'SELECT * FROM towns;',
        prints: '1|Ely',
      },
      {
        about: 'DDL or',
        from: 'tsql',
        before: `
CREATE TRIGGER NoteChange ON DATABASE FOR CREATE_TABLE AS
PRINT 'A table was created'`,
        postgres: `
CREATE FUNCTION notechange() RETURNS event_trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE NOTICE 'A table was created';
END $$;

CREATE EVENT TRIGGER notechange ON ddl_command_end
WHEN TAG IN ('CREATE TABLE') EXECUTE FUNCTION notechange();`,
        trial: 'CREATE TABLE towns (id integer); DROP EVENT TRIGGER notechange;',
        prints: 'A table was created',
      },
      {
        about: 'Java',
        from: 'oracle',
        before: `
CREATE FUNCTION reversed(s VARCHAR2) RETURN VARCHAR2
AS LANGUAGE JAVA NAME 'Texts.reverse(java.lang.String) return java.lang.String';`,
        postgres: `
CREATE FUNCTION reversed(s text) RETURNS text
LANGUAGE sql IMMUTABLE RETURN reverse(s);`,
        trial: "SELECT reversed('port');",
        prints: 'trop',
      },
    ],
  },
  PL2303: {
    title: 'Objects that are dropped before they are created',
    examples: [
      {
        from: 'oracle',
        before: 'DROP SEQUENCE tickets;\nCREATE SEQUENCE tickets;',
        becomes: 'DROP SEQUENCE IF EXISTS tickets;',
      },
    ],
  },
  PL2310: {
    title: 'Columns that a trigger computes',
    examples: [
      {
        from: 'tsql',
        before: `
CREATE TABLE Loans (
  Due date,
  DaysLate AS DATEDIFF(day, Due, GETDATE())
);`,
        postgres: `
CREATE TABLE loan_rows (due date);

CREATE VIEW loans AS
SELECT due, current_date - due AS dayslate FROM loan_rows;`,
        trial: 'INSERT INTO loans (due) VALUES (current_date - 3); SELECT dayslate FROM loans;',
        prints: '3',
      },
    ],
  },
  PL2311: {
    title: 'Checks that read other rows',
    examples: [
      {
        from: 'tsql',
        given: `
CREATE TABLE Towns (Id int);
GO
CREATE FUNCTION dbo.IsTown (@id int) RETURNS int AS
BEGIN RETURN (SELECT COUNT(*) FROM Towns WHERE Id = @id) END`,
        before: 'CREATE TABLE Shops (Town int CONSTRAINT InTown CHECK (dbo.IsTown(Town) = 1));',
        becomes: 'ALTER TABLE shops ADD CONSTRAINT intown CHECK (istown(town) = 1) NOT VALID;',
      },
    ],
  },
  PL2312: {
    title: 'Indexes that leave out long values',
    examples: [
      {
        from: 'tsql',
        given: 'CREATE TABLE Notes (Id int, Body nvarchar(max));',
        before: 'CREATE INDEX NotesById ON Notes (Id) INCLUDE (Body);',
        becomes: 'CREATE INDEX notesbyid ON notes (id);',
      },
    ],
  },
  PL2313: {
    title: 'Keys that may be too long',
    examples: [
      {
        from: 'oracle',
        before: 'CREATE TABLE pages (address VARCHAR2(4000) UNIQUE);',
        postgres: `
CREATE TABLE pages (address varchar(4000));
CREATE UNIQUE INDEX ON pages (md5(address));`,
        trial: `
INSERT INTO pages SELECT string_agg(md5(n::text), '') FROM generate_series(1, 120) AS n;
SELECT length(address) FROM pages;`,
        prints: '3840',
      },
    ],
  },
  PL2314: {
    title: 'A check became a trigger',
    examples: [
      {
        from: 'tsql',
        given: `
CREATE TABLE Seats (Bench int);
GO
CREATE FUNCTION dbo.Seated (@Bench int) RETURNS int AS BEGIN RETURN (SELECT COUNT(*) FROM Seats WHERE Bench = @Bench); END;
GO`,
        before: 'ALTER TABLE Seats ADD CONSTRAINT Room CHECK (dbo.Seated(Bench) <= 3);',
        becomes: 'AFTER INSERT OR UPDATE OF bench ON seats',
      },
    ],
  },
};
