import type { Guide } from './guide.js';

export const CODE_GUIDES: Record<string, Guide> = {
  PL2000: {
    title: 'Statements that have no conversion',
    examples: [
      {
        about: 'parameter list',
        from: 'tsql',
        given: 'CREATE TABLE Orders (Id int);',
        before: `
CREATE PROCEDURE Remove @Parameters nvarchar(100) AS
EXEC sp_executesql N'DELETE Orders WHERE Id = @Id', @Parameters, 7`,
        postgres: `
CREATE PROCEDURE remove() LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE 'DELETE FROM orders WHERE id = $1' USING 7;
END $$;`,
        rows: 'INSERT INTO orders VALUES (7), (8);',
        trial: 'CALL remove(); SELECT id FROM orders;',
        prints: '8',
      },
    ],
  },
  PL2001: { title: 'plport failed on a statement', examples: [] },
  PL2002: {
    title: 'Built-ins that have no match',
    examples: [
      {
        about: 'CONTAINS',
        from: 'tsql',
        given: 'CREATE TABLE Notes (Id int, Body nvarchar(max));',
        before: "SELECT [KEY] FROM CONTAINSTABLE(Notes, Body, 'bicycle')",
        postgres: `
CREATE INDEX ON notes USING gin (to_tsvector('english', body));

SELECT id FROM notes
WHERE to_tsvector('english', body) @@ to_tsquery('english', 'bicycle');`,
        rows: "INSERT INTO notes VALUES (1, 'A red bicycle'), (2, 'A boat');",
        prints: '1',
      },
      {
        about: 'UTL_',
        from: 'oracle',
        before: `
BEGIN
  UTL_MAIL.SEND('shop@example.com', 'ann@example.com', subject => 'Shipped');
END;`,
        postgres: `
-- A service reads this table, and does the sending.
CREATE TABLE outbox (recipient text, subject text);

INSERT INTO outbox VALUES ('ann@example.com', 'Shipped');`,
        trial: 'SELECT subject FROM outbox;',
        prints: 'Shipped',
      },
      {
        about: 'DBMS_SQL',
        from: 'oracle',
        given: 'CREATE TABLE stock (id NUMBER(9));',
        before: `
DECLARE
  c INTEGER := DBMS_SQL.OPEN_CURSOR;
  ids DBMS_SQL.NUMBER_TABLE;
BEGIN
  ids(1) := 7;
  DBMS_SQL.PARSE(c, 'DELETE FROM stock WHERE id = :id', DBMS_SQL.NATIVE);
  DBMS_SQL.BIND_ARRAY(c, ':id', ids);
  DBMS_OUTPUT.PUT_LINE(DBMS_SQL.EXECUTE(c));
END;`,
        postgres: `
DO $$
DECLARE deleted integer;
BEGIN
  EXECUTE 'DELETE FROM stock WHERE id = ANY ($1)' USING ARRAY[7];
  GET DIAGNOSTICS deleted = ROW_COUNT;
  RAISE NOTICE '%', deleted;
END $$;`,
        rows: 'INSERT INTO stock VALUES (7), (8);',
        prints: '1',
      },
    ],
  },
  PL2032: {
    title: 'Expressions that may give another result',
    examples: [
      {
        about: 'SERVERPROPERTY',
        from: 'tsql',
        before: "SELECT 'new enough' WHERE SERVERPROPERTY('ProductMajorVersion') >= 13",
        postgres: "SELECT 'new enough'\nWHERE current_setting('server_version_num')::integer >= 150000;",
        prints: 'new enough',
      },
    ],
  },
  PL2211: {
    title: 'Code that differs only in a rare case',
    examples: [
      {
        from: 'oracle',
        before: 'DECLARE TYPE line IS RECORD (amount NUMBER NOT NULL := 0); BEGIN NULL; END;',
        becomes: 'amount numeric',
      },
    ],
  },
  PL2202: {
    title: 'Any code that behaves differently',
    examples: [],
  },
  PL2210: {
    title: 'Dynamic SQL that is known only at run time',
    examples: [
      {
        from: 'tsql',
        situation: 'Text that stands in the code is converted; text that is passed in is not.',
        given: 'CREATE TABLE Orders (Id int, Placed date);',
        before: `
CREATE PROCEDURE Purge @Statement nvarchar(max) AS
EXEC (@Statement)`,
        mended: `
CREATE PROCEDURE Purge @Before date AS
EXEC sp_executesql N'DELETE Orders WHERE Placed < @Before',
  N'@Before date', @Before`,
      },
    ],
  },
  PL3400: {
    title: 'A procedure returns its rows in a new way',
    examples: [
      {
        from: 'tsql',
        given: 'CREATE TABLE Orders (Id int);',
        before: 'CREATE PROCEDURE ListOrders AS SELECT Id FROM Orders\nGO\nEXEC ListOrders',
        becomes: 'SELECT * FROM listorders();',
      },
    ],
  },
  PL3402: {
    title: "A function's table variable is a temporary table",
    examples: [
      {
        from: 'tsql',
        before: `
CREATE FUNCTION Counted () RETURNS int AS
BEGIN
  DECLARE @t TABLE (n int);
  MERGE @t AS t USING (SELECT 1 AS n) AS s ON s.n = t.n
  WHEN NOT MATCHED THEN INSERT VALUES (s.n);
  RETURN (SELECT COUNT(*) FROM @t);
END`,
        mended: `
CREATE FUNCTION Counted () RETURNS int AS
BEGIN
  DECLARE @t TABLE (n int);
  INSERT @t SELECT 1 WHERE NOT EXISTS (SELECT * FROM @t WHERE n = 1);
  RETURN (SELECT COUNT(*) FROM @t);
END`,
      },
    ],
  },
};
