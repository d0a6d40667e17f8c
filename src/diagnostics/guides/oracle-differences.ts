import type { Guide } from './guide.js';

export const ORACLE_DIFFERENCE_GUIDES: Record<string, Guide> = {
  PL4600: {
    title: 'UTL_FILE by orafce',
    examples: [
      {
        from: 'oracle',
        settings: { extensions: ['orafce'] },
        before: `
DECLARE
  f UTL_FILE.FILE_TYPE := UTL_FILE.FOPEN('LOGS', 'run.log', 'w');
BEGIN
  UTL_FILE.FCLOSE(f);
END;`,
        becomes: 'utl_file.fopen(',
      },
    ],
  },
  PL4601: {
    title: 'Jobs by pg_cron',
    examples: [
      {
        from: 'oracle',
        settings: { extensions: ['pg_cron'] },
        before: `
BEGIN
  DBMS_SCHEDULER.CREATE_JOB('nightly', 'PLSQL_BLOCK', 'BEGIN NULL; END;',
    repeat_interval => 'FREQ=DAILY;BYHOUR=2;BYMINUTE=0', enabled => TRUE);
END;`,
        becomes: "'0 2 * * *'",
      },
    ],
  },
  PL4602: {
    title: 'An application context',
    examples: [
      {
        from: 'oracle',
        before: "BEGIN DBMS_SESSION.SET_CONTEXT('shop', 'region', 'north'); END;",
        becomes: "'shop.region'",
      },
    ],
  },
  PL4603: {
    title: 'Pages that HTP prints',
    examples: [
      {
        from: 'oracle',
        before: "BEGIN HTP.PRN('<p>Hello</p>'); END;",
        becomes: "plport.add_to_page('<p>Hello</p>')",
      },
    ],
  },
  PL4604: {
    title: 'SQL%ROWCOUNT after a write to a nested table',
    examples: [
      {
        from: 'oracle',
        given: `
CREATE TYPE tags AS TABLE OF VARCHAR2(9);
/
CREATE TABLE posts (id NUMBER, labels tags) NESTED TABLE labels STORE AS post_labels;`,
        before: `
BEGIN
  DELETE FROM TABLE(SELECT labels FROM posts WHERE id = 1);
  DBMS_OUTPUT.PUT_LINE(SQL%ROWCOUNT);
END;`,
        becomes: 'UPDATE posts',
      },
    ],
  },
  PL4605: {
    title: 'The attributes of a cursor that another routine fetches from',
    examples: [
      {
        from: 'oracle',
        given: `
CREATE PROCEDURE skip_one(c SYS_REFCURSOR) IS n NUMBER; BEGIN FETCH c INTO n; END;
/`,
        before: `
DECLARE
  c SYS_REFCURSOR;
BEGIN
  OPEN c FOR SELECT 1 FROM dual;
  skip_one(c);
  DBMS_OUTPUT.PUT_LINE(c%ROWCOUNT);
END;`,
        becomes: 'CALL skip_one(c);',
      },
    ],
  },
  PL4606: {
    title: "A package's cursor that outlives a transaction",
    examples: [
      {
        from: 'oracle',
        given: `
CREATE PACKAGE feed IS CURSOR c IS SELECT 1 AS n FROM dual; END;
/`,
        before: 'BEGIN OPEN feed.c; END;',
        mended: 'BEGIN FOR r IN feed.c LOOP NULL; END LOOP; END;',
      },
    ],
  },
  PL4607: {
    title: 'OUT values of a text that is known only at run time',
    examples: [
      {
        from: 'oracle',
        before: `
CREATE PROCEDURE run(text VARCHAR2, n OUT NUMBER) IS
BEGIN
  EXECUTE IMMEDIATE text USING OUT n;
END;`,
        mended: `
CREATE PROCEDURE run(text VARCHAR2, n OUT NUMBER) IS
BEGIN
  EXECUTE IMMEDIATE 'BEGIN :n := 1; END;' USING OUT n;
END;`,
      },
    ],
  },
  PL4608: {
    title: 'LOG ERRORS',
    examples: [
      {
        from: 'oracle',
        given: `
CREATE TABLE stock (id NUMBER PRIMARY KEY);
BEGIN DBMS_ERRLOG.CREATE_ERROR_LOG('STOCK'); END;
/`,
        before: 'INSERT INTO stock SELECT 1 FROM dual LOG ERRORS REJECT LIMIT UNLIMITED;',
        mended: 'INSERT INTO stock SELECT 1 FROM dual WHERE NOT EXISTS (SELECT 1 FROM stock WHERE id = 1);',
      },
    ],
  },
  PL4609: {
    title: 'The exceptions of UTL_FILE',
    examples: [
      {
        from: 'oracle',
        settings: { extensions: ['orafce'] },
        before: `
BEGIN
  UTL_FILE.FREMOVE('LOGS', 'run.log');
EXCEPTION WHEN UTL_FILE.INVALID_PATH THEN NULL;
END;`,
        becomes: 'utl_file.fremove(',
      },
    ],
  },
  PL4610: {
    title: 'A JSON element that is changed through another variable',
    examples: [
      {
        from: 'oracle',
        before: `
DECLARE
  whole JSON_OBJECT_T := JSON_OBJECT_T('{"part": {}}');
  part JSON_OBJECT_T;
BEGIN
  part := whole.get_object('part');
  part.put('n', 1);
  DBMS_OUTPUT.PUT_LINE(whole.to_string);
END;`,
        becomes: "part := plport.json_put(part, 'n'",
      },
    ],
  },
  PL4611: {
    title: 'A LOB that is changed through its locator',
    examples: [
      {
        from: 'oracle',
        given: 'CREATE TABLE notes (body CLOB);\nCREATE TABLE drafts (body CLOB);',
        before: `
DECLARE
  text CLOB;
BEGIN
  SELECT body INTO text FROM drafts FOR UPDATE;
  SELECT body INTO text FROM notes FOR UPDATE;
  DBMS_LOB.WRITEAPPEND(text, 1, '.');
END;`,
        mended: "UPDATE notes SET body = body || '.';",
      },
    ],
  },
  PL4612: {
    title: 'An object that loses its subtype',
    examples: [
      {
        from: 'oracle',
        given: `
CREATE TYPE shape AS OBJECT (id NUMBER) NOT FINAL;
/
CREATE TYPE circle UNDER shape (radius NUMBER);
/
CREATE TABLE shapes OF shape;`,
        before: 'DECLARE s shape := circle(1, 2); BEGIN NULL; END;',
        mended: 'DECLARE s circle := circle(1, 2); BEGIN NULL; END;',
      },
    ],
  },
  PL4613: {
    title: 'Objects with an ORDER method in a query',
    examples: [
      {
        from: 'oracle',
        given: `
CREATE TYPE grade AS OBJECT (n NUMBER, ORDER MEMBER FUNCTION against(other grade) RETURN INTEGER);
/
CREATE TYPE BODY grade AS ORDER MEMBER FUNCTION against(other grade) RETURN INTEGER IS BEGIN RETURN other.n - n; END; END;
/
CREATE TABLE marks (g grade);`,
        before: 'SELECT m.g.n FROM marks m ORDER BY m.g;',
        mended: 'SELECT m.g.n FROM marks m ORDER BY m.g.n DESC;',
      },
    ],
  },
  PL4614: {
    title: 'Packages of one name under two owners',
    examples: [
      {
        from: 'oracle',
        given: `
CREATE PACKAGE hr.tools IS most CONSTANT NUMBER := 1; END;
/`,
        before: 'CREATE PACKAGE sales.tools IS most CONSTANT NUMBER := 2; END;',
        mended: 'CREATE PACKAGE sales.sales_tools IS most CONSTANT NUMBER := 2; END;',
      },
    ],
  },
  PL4615: {
    title: 'A package variable after a failed call',
    examples: [
      {
        from: 'oracle',
        before: `
CREATE PACKAGE loader IS step VARCHAR2(30); END;
/
BEGIN loader.step := 'dividing'; END;`,
        becomes: "loader.set_step_value('dividing')",
      },
    ],
  },
  PL4616: {
    title: 'What uses a type that is defined again',
    examples: [
      {
        from: 'oracle',
        given: `
CREATE TYPE point AS OBJECT (x NUMBER);
/
CREATE FUNCTION x_of(p point) RETURN NUMBER IS BEGIN RETURN p.x; END;
/`,
        before: 'CREATE OR REPLACE TYPE point AS OBJECT (x NUMBER, y NUMBER);',
        becomes: 'DROP TYPE',
      },
    ],
  },
  PL4617: {
    title: 'A pipelined function without an end',
    examples: [
      {
        from: 'oracle',
        given: `
CREATE TYPE numbers AS TABLE OF NUMBER;
/`,
        before: `
CREATE FUNCTION ones RETURN numbers PIPELINED IS
BEGIN
  LOOP PIPE ROW (1); END LOOP;
END;`,
        mended: `
CREATE FUNCTION ones(most NUMBER) RETURN numbers PIPELINED IS
BEGIN
  FOR i IN 1 .. most LOOP PIPE ROW (1); END LOOP;
END;`,
      },
    ],
  },
  PL4618: {
    title: 'A missing parent and a remaining child in one block',
    examples: [
      {
        from: 'oracle',
        given: `
CREATE TABLE orders (id NUMBER);
CREATE PROCEDURE tidy IS BEGIN INSERT INTO orders VALUES (1); DELETE FROM orders; END;
/`,
        before: `
DECLARE
  no_parent EXCEPTION; PRAGMA EXCEPTION_INIT(no_parent, -2291);
  has_child EXCEPTION; PRAGMA EXCEPTION_INIT(has_child, -2292);
BEGIN
  tidy;
EXCEPTION
  WHEN no_parent THEN NULL;
  WHEN has_child THEN RAISE;
END;`,
        becomes: 'CALL tidy',
      },
    ],
  },
  PL4619: {
    title: 'FOLLOWS and PRECEDES',
    examples: [
      {
        from: 'oracle',
        given: `
CREATE TABLE orders (id NUMBER);
CREATE TRIGGER numbering BEFORE INSERT ON orders FOR EACH ROW BEGIN :NEW.id := 1; END;
/`,
        before: `
CREATE TRIGGER checking BEFORE INSERT ON orders FOR EACH ROW FOLLOWS numbering
BEGIN :NEW.id := :NEW.id + 1; END;`,
        mended: `
CREATE TRIGGER then_checking BEFORE INSERT ON orders FOR EACH ROW FOLLOWS numbering
BEGIN :NEW.id := :NEW.id + 1; END;`,
      },
    ],
  },
  PL4620: {
    title: 'BEFORE and AFTER row triggers that share a variable',
    examples: [
      {
        from: 'oracle',
        given: `
CREATE TABLE orders (id NUMBER);
CREATE PACKAGE seen IS id NUMBER; END;
/
CREATE TRIGGER noting BEFORE INSERT ON orders FOR EACH ROW BEGIN seen.id := :NEW.id; END;
/`,
        before: `
CREATE TRIGGER telling AFTER INSERT ON orders FOR EACH ROW
BEGIN DBMS_OUTPUT.PUT_LINE(seen.id); END;`,
        mended: `
CREATE TRIGGER telling AFTER INSERT ON orders FOR EACH ROW
BEGIN DBMS_OUTPUT.PUT_LINE(:NEW.id); END;`,
      },
    ],
  },
  PL4621: {
    title: 'UPDATING with a column',
    examples: [
      {
        from: 'oracle',
        given: 'CREATE TABLE stock (price NUMBER);',
        before: `
CREATE TRIGGER priced AFTER UPDATE ON stock FOR EACH ROW
BEGIN IF UPDATING('PRICE') THEN DBMS_OUTPUT.PUT_LINE('new price'); END IF; END;`,
        mended: `
CREATE TRIGGER priced AFTER UPDATE OF price ON stock FOR EACH ROW
BEGIN DBMS_OUTPUT.PUT_LINE('new price'); END;`,
      },
    ],
  },
};
