import { useRules } from './rules.js';

const rule = useRules('oracle');
const fails = (statement) =>
  `BEGIN ${statement}; say('taken'); EXCEPTION WHEN OTHERS THEN say(SQLCODE); END;`;

rule(
  'a column may be added with its storage, and CONSTRAINT be written in the plural',
  `CREATE TABLE note (n NUMBER, CONSTRAINTS note_n CHECK (n > 0));
  ALTER TABLE note ADD (a CLOB) LOB (a) STORE AS SECUREFILE (CACHE) ADD (b NUMBER);
  ALTER TABLE note ADD c BLOB LOB (c) STORE AS (TABLESPACE big);
  ALTER TABLE note DROP CONSTRAINTS note_n;
  INSERT INTO note VALUES (0, 'x', 2, NULL);
  SELECT n, a, b FROM note;`,
  '0|x|2',
);
rule(
  'a subprogram may be named like a keyword, and NEXTVAL have parentheses',
  `CREATE SEQUENCE turns;
  DECLARE FUNCTION join (n NUMBER) RETURN VARCHAR2 IS BEGIN RETURN '#' || n; END join;
  BEGIN say(join(turns.NEXTVAL())); END;`,
  '#1',
);
rule(
  'a key of several columns refuses the same NULLs, unless all are NULL',
  `CREATE TABLE slot (a NUMBER, b NUMBER, c NUMBER, d NUMBER, UNIQUE (a, b));
  CREATE UNIQUE INDEX slot_cd ON slot (c, d);
  INSERT INTO slot VALUES (1, NULL, NULL, 1);
  INSERT INTO slot VALUES (NULL, NULL, NULL, NULL);
  BEGIN
    ${fails('INSERT INTO slot (a) VALUES (1)')} ${fails('INSERT INTO slot (d) VALUES (1)')}
    ${fails('INSERT INTO slot (a) VALUES (NULL)')}
  END;`,
  '-1',
  '-1',
  'taken',
);
rule(
  'an update may swap the values of a key',
  `CREATE TABLE seat (n NUMBER UNIQUE, who VARCHAR2(3));
  INSERT INTO seat VALUES (1, 'Ada'); INSERT INTO seat VALUES (2, 'Bo');
  UPDATE seat SET n = 3 - n;
  SELECT who FROM seat WHERE n = 1;`,
  'Bo',
);
rule(
  'a key and its index are renamed in turn',
  `CREATE TABLE gate (n NUMBER CONSTRAINT old_pk PRIMARY KEY);
  ALTER TABLE gate RENAME CONSTRAINT old_pk TO gate_pk;
  ALTER INDEX old_pk RENAME TO gate_pk;
  SELECT index_name FROM user_indexes WHERE table_name = 'GATE';`,
  'GATE_PK',
);
rule(
  'a view WITH READ ONLY takes no write',
  `CREATE TABLE law (n NUMBER); CREATE VIEW laws AS SELECT * FROM law WITH READ ONLY;
  BEGIN INSERT INTO laws VALUES (1); EXCEPTION WHEN OTHERS THEN say('refused'); END;\n/
  SELECT COUNT(*) FROM laws;`,
  'refused',
  '0',
);
rule(
  'a view that waits for a table leaves its readers in place',
  `CREATE VIEW base AS SELECT 1 AS n FROM dual; CREATE VIEW above AS SELECT n FROM base;
  CREATE OR REPLACE FORCE VIEW base AS SELECT COUNT(*) AS n FROM later;
  CREATE TABLE later (n NUMBER);
  SELECT n FROM above;`,
  '0',
);
rule(
  'a ROWID finds its row after an update',
  `CREATE TABLE task (n NUMBER); INSERT INTO task VALUES (0);
  DECLARE place ROWID; BEGIN
    SELECT ROWID INTO place FROM task;
    FOR i IN 1 .. 3 LOOP UPDATE task SET n = n + 1 WHERE ROWID = place; END LOOP;
  END;\n/
  SELECT n FROM task;`,
  '3',
);
rule(
  'a change through a locator reaches its column',
  `CREATE TABLE book (id NUMBER, words CLOB); INSERT INTO book VALUES (1, 'once upon'); INSERT INTO book VALUES (2, 'end');
  DECLARE t CLOB; BEGIN
    SELECT words INTO t FROM book WHERE id = 1 FOR UPDATE;
    DBMS_LOB.TRIM(t, 4); UPDATE book SET id = 0 WHERE id = 1; DBMS_LOB.WRITEAPPEND(t, 1, '!');
  END;\n/
  SELECT words FROM book ORDER BY id;`,
  'once!',
  'end',
);
rule(
  "a package's CLOB holds all that is appended, until it is set",
  `CREATE PACKAGE report AS text CLOB; END;\n/
  BEGIN
    FOR i IN 1 .. 3000 LOOP report.text := report.text || 'row ' || MOD(i, 10); END LOOP;
    DBMS_LOB.APPEND(report.text, '.'); say(LENGTH(report.text) || SUBSTR(report.text, -6));
    report.text := 'new'; say(report.text);
  END;`,
  '15001row 0.',
  'new',
);
rule(
  'INSERT FIRST counts the rows of all its targets',
  `CREATE TABLE odd (n NUMBER); CREATE TABLE even (n NUMBER);
  BEGIN
    INSERT FIRST WHEN MOD(n, 2) = 1 THEN INTO odd ELSE INTO even SELECT LEVEL AS n FROM dual CONNECT BY LEVEL <= 5;
    say(SQL%ROWCOUNT);
  END;`,
  '5',
);
rule(
  'LOG ERRORS keeps the good rows, up to its limit',
  `CREATE TABLE load (n NUMBER PRIMARY KEY);
  EXEC DBMS_ERRLOG.CREATE_ERROR_LOG('load', 'load_faults')
  BEGIN
    INSERT INTO load SELECT * FROM TABLE(sys.odcivarchar2list('1', 'x', '1', '2')) LOG ERRORS INTO load_faults REJECT LIMIT 2;
    say(SQL%ROWCOUNT);
    ${fails('INSERT INTO load SELECT * FROM TABLE(sys.odcinumberlist(3, 1)) LOG ERRORS INTO load_faults')}
  END;\n/
  SELECT SUM(n) FROM load;
  SELECT ora_err_number$, n FROM load_faults WHERE n = 'x';`,
  '2',
  '-1',
  '3',
  '1722|x',
);
rule(
  'an update may set an attribute',
  `CREATE TYPE size_t AS OBJECT (w NUMBER, h NUMBER);\n/
  CREATE TABLE pane (s size_t); INSERT INTO pane VALUES (size_t(1, 2));
  UPDATE pane p SET p.s.h = 9;
  SELECT p.s.w, p.s.h FROM pane p;`,
  '1|9',
);
rule(
  'two tables may share an alias, and (+) stand in ON',
  `SELECT t.a, t.b FROM (SELECT 1 AS a FROM dual) t JOIN (SELECT 2 AS b FROM dual) t ON t.b > t.a;
  SELECT l.a, NVL(r.b, 0) FROM (SELECT 1 AS a FROM dual) l JOIN (SELECT 2 AS b FROM dual) r ON r.b(+) = l.a;`,
  '1|2',
  '1|0',
);
rule(
  'ROWNUM may be limited by a column, over the many rows of ALL_OBJECTS',
  `SELECT COUNT(*) FROM (SELECT ROWNUM AS n FROM all_objects WHERE ROWNUM <= 900), (SELECT 700 AS most FROM dual) WHERE ROWNUM < most;`,
  '699',
);
rule(
  'a partition is read by its bounds where the table has none',
  `CREATE TABLE sale (id NUMBER PRIMARY KEY, yr NUMBER) PARTITION BY RANGE (yr)
    (PARTITION early VALUES LESS THAN (10), PARTITION mid VALUES LESS THAN (20), PARTITION late VALUES LESS THAN (MAXVALUE));
  INSERT INTO sale SELECT LEVEL, NULLIF(LEVEL * 5, 25) FROM dual CONNECT BY LEVEL <= 5;
  SELECT SUM(id) FROM sale PARTITION (mid);
  SELECT SUM(s.id) FROM sale PARTITION (late) s;`,
  '5',
  '9',
);
rule(
  'a variable may be a column of a union that is converted',
  `CREATE TABLE pad (c CHAR(2)); CREATE TABLE copy (c VARCHAR2(2), n NUMBER); INSERT INTO pad VALUES ('a');
  DECLARE run NUMBER := 4; BEGIN INSERT INTO copy SELECT c, run FROM pad UNION ALL SELECT c, run FROM pad; END;\n/
  SELECT SUM(n) FROM copy;`,
  '8',
);
rule(
  'stored code sees what a later script adds to a package',
  `CREATE PACKAGE bell AS PROCEDURE ring (n NUMBER); END;\n/
  CREATE PROCEDURE noon IS BEGIN bell.ring; END;\n/
  CREATE OR REPLACE PACKAGE bell AS PROCEDURE ring (n NUMBER); PROCEDURE ring; END;\n/
  CREATE PACKAGE BODY bell AS PROCEDURE ring (n NUMBER) IS BEGIN say(n); END; PROCEDURE ring IS BEGIN ring(12); END; END;\n/
  EXEC noon`,
  '12',
);
rule(
  'a nested function does not change what it passes as an input',
  `CREATE PROCEDURE twice (a NUMBER, b OUT NUMBER) IS BEGIN b := 2 * a; END;\n/
  CREATE PROCEDURE outer_one (p NUMBER) IS
    r NUMBER; FUNCTION f RETURN NUMBER IS BEGIN twice(p, r); RETURN r; END;
  BEGIN say(f); END;\n/
  EXEC outer_one(4)`,
  '8',
);
rule(
  'dynamic text is converted where a routine runs it or returns it',
  `CREATE PACKAGE run AS PROCEDURE now (t VARCHAR2); PROCEDURE quietly (t VARCHAR2); FUNCTION top (t VARCHAR2) RETURN VARCHAR2; END;\n/
  CREATE PACKAGE BODY run AS
    PROCEDURE now (t VARCHAR2) IS BEGIN EXECUTE IMMEDIATE t; END;
    PROCEDURE quietly (t VARCHAR2) IS BEGIN now(t); END;
    FUNCTION top (t VARCHAR2) RETURN VARCHAR2 IS BEGIN RETURN 'SELECT NVL(MAX(n), 7) FROM ' || t; END;
  END;\n/
  DECLARE n NUMBER; BEGIN
    run.quietly('CREATE TABLE made (n NUMBER)'); run.now('/* greet */ BEGIN say(''hi''); END;');
    EXECUTE IMMEDIATE run.top('made') INTO n; say(n);
  END;`,
  'hi',
  '7',
);
rule(
  'empty quotes in dynamic text are NULL',
  `CREATE TABLE tag (t VARCHAR2(5));
  DECLARE PROCEDURE put (t VARCHAR2) IS BEGIN EXECUTE IMMEDIATE 'INSERT INTO tag VALUES (''' || t || ''')'; END;
  BEGIN put(NULL); put('a'); END;\n/
  SELECT COUNT(*), COUNT(t) FROM tag;`,
  '2|1',
);
rule(
  'a table may be truncated under its cursor',
  `CREATE TABLE heap (n NUMBER); INSERT INTO heap VALUES (1);
  CREATE PROCEDURE sweep IS BEGIN FOR r IN (SELECT n FROM heap) LOOP DBMS_UTILITY.EXEC_DDL_STATEMENT('TRUNCATE TABLE heap'); END LOOP; END;\n/
  EXEC sweep
  SELECT COUNT(*) FROM heap;`,
  '0',
);
rule(
  'XMLSEQUENCE and XMLTABLE give a row for each node of a fragment',
  `SELECT EXTRACTVALUE(VALUE(e), '/i') FROM TABLE(XMLSEQUENCE(EXTRACT(XMLTYPE('<l><i>a</i><i>b</i></l>'), '/l/i'))) e;
  SELECT SUM(b.n) FROM XMLTABLE('/*:l' PASSING XMLTYPE('<l><i n="2"/><i n="3"/></l>') COLUMNS kids XMLTYPE PATH 'i') a,
    XMLTABLE('i' PASSING a.kids COLUMNS n NUMBER PATH '@n') b;`,
  'a',
  'b',
  '5',
);
rule(
  'XMLTABLE needs no columns, and a path takes named values',
  `SELECT SUM(TO_NUMBER(column_value)) FROM XMLTABLE('1 to 3, 10');
  SELECT column_value FROM XMLTABLE('/l/i[@k=$key]' PASSING XMLTYPE('<l><i k="x"/><i k="y"/></l>'), 'y' AS "key");`,
  '16',
  '<i k="y"/>',
);
