import { useRules } from './rules.js';

const rule = useRules('oracle');
const fails = (statement) =>
  `BEGIN ${statement}; say('taken'); EXCEPTION WHEN OTHERS THEN say(SQLCODE); END;`;

rule('a leading minus applies after **', `BEGIN say(-3 ** 2); say((-3) ** 2); END;`, '-9', '9');
rule('a unary plus leaves text alone', `BEGIN say('a' || + 'b'); END;`, 'ab');
rule(
  'a small power keeps its digits',
  `BEGIN say(POWER(0.1, 20) * 1e20); say(5 ** -30 * 5 ** 30); END;`,
  '1',
  '1',
);
rule(
  'SIMPLE_INTEGER goes round',
  `DECLARE n SIMPLE_INTEGER := -2147483648; BEGIN n := n - 1; say(n); END;`,
  '2147483647',
);
rule(
  'a sum of NUMBER(p) columns has room to grow',
  `CREATE TABLE meter (a NUMBER(9), b NUMBER(18));
  INSERT INTO meter VALUES (999999999, 999999999999999999);
  SELECT a + a + a, b + b + b + b + b + b + b + b + b + b FROM meter;`,
  '2999999997|9999999999999999990',
);
rule(
  'a NUMBER(p) column refuses more digits until it is widened',
  `CREATE TABLE dial (n NUMBER(2));
  ${fails('INSERT INTO dial VALUES (100)')}\n/
  ALTER TABLE dial MODIFY n NUMBER(3);
  ${fails('INSERT INTO dial VALUES (100)')}`,
  '-1438',
  'taken',
);
rule(
  'an anchored parameter takes a fraction',
  `CREATE TABLE dose (mg NUMBER(4));
  CREATE FUNCTION doubled (p dose.mg%TYPE) RETURN NUMBER IS BEGIN RETURN p * 2; END;\n/
  BEGIN say(doubled(1.25)); END;`,
  '2.5',
);
rule(
  'a CHAR equals a VARCHAR2 only with its padding',
  `CREATE TABLE port (code CHAR(4) PRIMARY KEY, spare CHAR(4));
  INSERT INTO port VALUES ('NY', 'LA');
  DECLARE bare VARCHAR2(9) := 'NY'; whole VARCHAR2(9) := 'NY  '; n NUMBER; BEGIN
    SELECT COUNT(*) INTO n FROM port WHERE code = bare; say(n);
    SELECT COUNT(*) INTO n FROM port WHERE code = whole AND code = 'NY'; say(n);
    SELECT COUNT(*) INTO n FROM port WHERE spare = RPAD('LA', 4); say(n);
  END;`,
  '0',
  '1',
  '1',
);
rule(
  'blanks count against the length of a variable',
  `DECLARE wide CHAR(5) := 'a'; slim VARCHAR2(2); BEGIN ${fails('slim := wide')} END;`,
  '-6502',
);
rule(
  'a parameter of a NOT NULL subtype refuses NULL',
  `DECLARE none PLS_INTEGER; PROCEDURE p (n NATURALN) IS BEGIN NULL; END; BEGIN ${fails('p(none)')} END;`,
  '-6502',
);
rule(
  'an interval of months needs the same day',
  `DECLARE d DATE := DATE '2023-03-30'; BEGIN
    say(d + INTERVAL '1' MONTH); ${fails("d := d - INTERVAL '1' MONTH")}
  END;`,
  '30-APR-23',
  '-1839',
);
rule(
  'EET is a region with summer time',
  `SELECT TO_CHAR(TIMESTAMP '2024-08-01 00:00:00 UTC' AT TIME ZONE 'EET', 'HH24') FROM dual;`,
  '03',
);
rule(
  'nine decimals do not round into the next second',
  `SELECT TO_CHAR(TIMESTAMP '2024-01-01 10:00:59.9999999', 'MI:SS') FROM dual;`,
  '00:59',
);
rule(
  'a variable keeps the one zone that it is given',
  `DECLARE t TIMESTAMP WITH TIME ZONE := FROM_TZ(TIMESTAMP '2024-01-01 06:00:00', '+05:30');
  BEGIN say(TO_CHAR(t, 'HH24:MI TZH:TZM')); END;`,
  '06:00 +05:30',
);
rule(
  'TO_NUMBER holds its text to its mask',
  `SELECT TO_NUMBER('$1,250.5', '$9,999.99'), TO_NUMBER('12-', '99MI'), TO_NUMBER('<7>', '9PR'),
    TO_NUMBER('1234' DEFAULT 0 ON CONVERSION ERROR, '999'), TO_NUMBER('1.25' DEFAULT 0 ON CONVERSION ERROR, '9.9'),
    TO_NUMBER('1,2' DEFAULT 0 ON CONVERSION ERROR, '999'), TO_NUMBER('10000000000000000', RPAD('X', 17, 'X')),
    TO_NUMBER(HEXTORAW('0100'), 'XXXX')
  FROM dual;`,
  '1250.5|-12|-7|0|0|0|18446744073709551616|256',
);
rule(
  'NaN is no NUMBER',
  `DECLARE t VARCHAR2(9) := 'nan'; n NUMBER; BEGIN ${fails('n := TO_NUMBER(t)')} END;`,
  '-6502',
);
rule('L is ten places wide', `SELECT '[' || TO_CHAR(5, 'L9') || ']' FROM dual;`, '[          $5]');
rule(
  'NLS_DATE_LANGUAGE gives and reads the names of its language',
  `SELECT TO_CHAR(DATE '2024-10-02', 'fmDay DD MONTH', 'NLS_DATE_LANGUAGE = German'),
    TO_CHAR(TO_DATE('3 août 2024', 'DD Month YYYY', 'NLS_DATE_LANGUAGE=FRENCH'), 'MM')
  FROM dual;`,
  'Mittwoch 2 OKTOBER|08',
);
rule(
  'ALTER SESSION sets the default format of dates',
  `ALTER SESSION SET NLS_DATE_FORMAT = 'DD.MM.YYYY';
  DECLARE d DATE := '02.03.2024'; BEGIN say(d + 1); END;\n/
  SELECT value FROM nls_session_parameters WHERE parameter = 'NLS_DATE_FORMAT';
  ALTER SESSION SET NLS_DATE_FORMAT = 'DD-MON-RR';`,
  '03.03.2024',
  'DD.MM.YYYY',
);
rule(
  'NLSSORT ignores what the name of its sort says',
  `SELECT LISTAGG(column_value, ' ') WITHIN GROUP (ORDER BY NLSSORT(column_value, 'NLS_SORT=BINARY_AI'))
  FROM TABLE(sys.ora_mining_varchar2_nt('Zoe', 'émile', 'Fay', 'abe'));`,
  'abe émile Fay Zoe',
);
rule(
  'a pattern takes counts above 255',
  `SELECT REGEXP_COUNT(RPAD('a', 700, 'a'), 'a{300}'), LENGTH(REGEXP_SUBSTR(RPAD('a', 700, 'a'), '[a-z]{2,400}')) FROM dual;`,
  '2|400',
);
rule(
  'a pattern ends at its first way to match',
  `SELECT REGEXP_SUBSTR('into', 'in|into'), REGEXP_SUBSTR('n="1" m="2"', '\\w+="(.*?)"', 1, 1, NULL, 1) FROM dual;`,
  'in|1',
);
rule(
  'CHR(0) may be looked for',
  `SELECT RTRIM('ab', CHR(0)), INSTR('ab', CHR(0)), REGEXP_REPLACE('a' || CHR(7), '[' || CHR(0) || '-' || CHR(31) || ']', '?'),
    CASE WHEN 'a' NOT IN (CHR(0), 'b') THEN 'other' END
  FROM dual;`,
  'ab|0|a?|other',
);
rule(
  'a fetch into text converts as Oracle does, into a record and from a callee',
  `CREATE PROCEDURE halves (c OUT SYS_REFCURSOR) IS BEGIN OPEN c FOR SELECT 1 / 2, DATE '2024-05-06' FROM dual; END;\n/
  DECLARE TYPE pair IS RECORD (a VARCHAR2(9), b VARCHAR2(9)); r pair; c SYS_REFCURSOR;
  BEGIN halves(c); FETCH c INTO r; say(r.a || ' ' || r.b); END;`,
  '.5 06-MAY-24',
);
rule(
  'a subtype may hold its own family',
  `CREATE TYPE node AS OBJECT (tag VARCHAR2(9), MEMBER FUNCTION size_of RETURN NUMBER) NOT FINAL;\n/
  CREATE TYPE BODY node AS MEMBER FUNCTION size_of RETURN NUMBER IS BEGIN RETURN 1; END; END;\n/
  CREATE TYPE nodes AS TABLE OF node;\n/
  CREATE TYPE fork UNDER node (kids nodes, OVERRIDING MEMBER FUNCTION size_of RETURN NUMBER, MEMBER PROCEDURE grow (n node));\n/
  CREATE TYPE BODY fork AS
    OVERRIDING MEMBER FUNCTION size_of RETURN NUMBER IS n NUMBER := 1;
    BEGIN FOR i IN 1 .. kids.COUNT LOOP n := n + kids(i).size_of(); END LOOP; RETURN n; END;
    MEMBER PROCEDURE grow (n node) IS BEGIN kids.EXTEND; kids(kids.LAST) := n; END;
  END;\n/
  DECLARE f fork := fork('top', nodes(node('a "b'))); BEGIN
    f.grow(f); f.kids(1).tag := f.kids(1).tag || '!'; say(f.size_of() || f.kids(1).tag);
  END;`,
  '4a "b!',
);

rule(
  'attributes of one name and different types stay apart in a family',
  `CREATE TYPE cell AS OBJECT (id NUMBER) NOT FINAL;
/
CREATE TYPE amount_cell UNDER cell (content NUMBER);
/
CREATE TYPE text_cell UNDER cell (content VARCHAR2(9));
/
DECLARE a cell := amount_cell(1, 2.5); t cell := text_cell(2, 'two');
BEGIN say(TREAT(a AS amount_cell).content * 2 || TREAT(t AS text_cell).content); END;`,
  '5two',
);

rule(
  'a virtual column may look a value up',
  `CREATE TABLE sets (name VARCHAR2(20), id NUMBER AS (NLS_CHARSET_ID(name)) VIRTUAL);
INSERT INTO sets (name) VALUES ('AL32UTF8');
SELECT id FROM sets;`,
  '873',
);
