import { useRules } from './rules.js';

const rule = useRules('oracle');

rule(
  'DBMS_SQL binds by name, and counts what a write changes',
  `CREATE TABLE bin (n NUMBER, t VARCHAR2(9), d DATE);
  DECLARE c INTEGER := DBMS_SQL.OPEN_CURSOR; BEGIN
    DBMS_SQL.PARSE(c, 'INSERT INTO bin SELECT LEVEL / :by, NVL(:t, '':by''), :d FROM dual CONNECT BY LEVEL <= 2', DBMS_SQL.NATIVE);
    DBMS_SQL.BIND_VARIABLE(c, 'by', 4); DBMS_SQL.BIND_VARIABLE(c, ':T', ''); DBMS_SQL.BIND_VARIABLE(c, 'd', DATE '2024-01-02');
    say(DBMS_SQL.EXECUTE(c));
    DBMS_SQL.CLOSE_CURSOR(c);
    IF NOT DBMS_SQL.IS_OPEN(c) THEN say('closed'); END IF;
  END;\n/
  SELECT TO_CHAR(MIN(n)), MIN(t) FROM bin;`,
  '2',
  'closed',
  '.25|:by',
);
rule(
  'DBMS_SQL describes a query, and converts its columns to their targets',
  `DECLARE c INTEGER := DBMS_SQL.OPEN_CURSOR; cols DBMS_SQL.DESC_TAB2; n INTEGER; t VARCHAR2(20); d DATE; BEGIN
    DBMS_SQL.PARSE(c, 'SELECT 1 / 2 AS half, DATE ''2024-01-02'' AS day, ''x'' AS half FROM dual', DBMS_SQL.NATIVE);
    DBMS_SQL.DESCRIBE_COLUMNS2(c, n, cols);
    say(DBMS_SQL.EXECUTE_AND_FETCH(c));
    FOR i IN 1 .. n LOOP
      DBMS_SQL.COLUMN_VALUE(c, i, t); say(cols(i).col_name || ' ' || cols(i).col_type || ' ' || t);
    END LOOP;
    DBMS_SQL.COLUMN_VALUE(c, 2, d); say(TO_CHAR(d, 'YYYY')); say(DBMS_SQL.FETCH_ROWS(c));
    DBMS_SQL.CLOSE_CURSOR(c);
  END;`,
  '1',
  'HALF 2 .5',
  'DAY 12 02-JAN-24',
  'HALF 1 x',
  '2024',
  '0',
);
rule(
  'DBMS_SQL runs a definition as it parses, a block with its binds, and hands a query on',
  `DECLARE c INTEGER := DBMS_SQL.OPEN_CURSOR; n NUMBER; r SYS_REFCURSOR; BEGIN
    DBMS_SQL.PARSE(c, 'CREATE TABLE parsed (n NUMBER)', DBMS_SQL.NATIVE);
    DBMS_SQL.PARSE(c, 'BEGIN INSERT INTO parsed VALUES (:n); END;', DBMS_SQL.NATIVE);
    DBMS_SQL.BIND_VARIABLE(c, 'n', 6); n := DBMS_SQL.EXECUTE(c);
    DBMS_SQL.PARSE(c, 'SELECT n FROM parsed', DBMS_SQL.NATIVE); n := DBMS_SQL.EXECUTE(c);
    r := DBMS_SQL.TO_REFCURSOR(c); FETCH r INTO n; say(n);
  END;`,
  '6',
);
// The digests are those of RFC 2202 and FIPS 180, and the block is that of FIPS 197.
rule(
  'DBMS_CRYPTO hashes, signs and enciphers',
  `DECLARE
    key RAW(16) := HEXTORAW('000102030405060708090A0B0C0D0E0F');
    ecb PLS_INTEGER := DBMS_CRYPTO.ENCRYPT_AES128 + DBMS_CRYPTO.CHAIN_ECB + DBMS_CRYPTO.PAD_NONE;
    secret RAW(32) := DBMS_CRYPTO.ENCRYPT(UTL_I18N.STRING_TO_RAW('tea'), DBMS_CRYPTO.AES_CBC_PKCS5, key);
  BEGIN
    say(SUBSTR(DBMS_CRYPTO.HASH(UTL_RAW.CAST_TO_RAW('abc'), DBMS_CRYPTO.HASH_SH256), 1, 8));
    say(DBMS_CRYPTO.MAC(UTL_RAW.CAST_TO_RAW('what do ya want for nothing?'), DBMS_CRYPTO.HMAC_MD5, UTL_RAW.CAST_TO_RAW('Jefe')));
    say(DBMS_CRYPTO.ENCRYPT(HEXTORAW('00112233445566778899AABBCCDDEEFF'), ecb, key));
    say(UTL_I18N.RAW_TO_CHAR(DBMS_CRYPTO.DECRYPT(secret, DBMS_CRYPTO.AES_CBC_PKCS5, key), 'AL32UTF8'));
    say(UTL_RAW.LENGTH(DBMS_CRYPTO.RANDOMBYTES(5)));
  END;`,
  'BA7816BF',
  '750C783E6AB0B503EAA86E310A5DB738',
  '69C4E0D86A7B0430D8CDB78070B4C55A',
  'tea',
  '5',
);
rule(
  'character sets have names and numbers',
  `SELECT NLS_CHARSET_ID('we8mswin1252'), NLS_CHARSET_NAME(873), CONVERT('Éa€', 'US7ASCII') FROM dual;`,
  '178|AL32UTF8|Ea?',
);
rule(
  'DBMS_LOB converts between text and bytes, and erases',
  `DECLARE b BLOB; t CLOB; d INTEGER := 1; s INTEGER := 1; x INTEGER := DBMS_LOB.DEFAULT_LANG_CTX; w INTEGER; n INTEGER := 1; BEGIN
    DBMS_LOB.CREATETEMPORARY(b, TRUE); DBMS_LOB.CREATETEMPORARY(t, TRUE);
    DBMS_LOB.CONVERTTOBLOB(b, 'née', DBMS_LOB.LOBMAXSIZE, d, s, DBMS_LOB.DEFAULT_CSID, x, w);
    say(d || ' ' || s || ' ' || DBMS_LOB.ISTEMPORARY(b));
    d := 1; s := 1;
    DBMS_LOB.CONVERTTOCLOB(t, b, DBMS_LOB.LOBMAXSIZE, d, s, 0, x, w);
    DBMS_LOB.ERASE(t, n, 2); say(t);
  END;`,
  '5 4 1',
  'n e',
);
rule(
  'ANYDATA gives a value back only as its own type',
  `DECLARE a SYS.ANYDATA := SYS.ANYDATA.CONVERTDATE(DATE '2024-02-03'); d DATE; BEGIN
    say(a.GETTYPENAME || ' [' || a.ACCESSNUMBER() || ']');
    IF a.GETDATE(d) = 0 THEN say(d); END IF;
  END;`,
  'SYS.DATE []',
  '03-FEB-24',
);
rule(
  'DBMS_UTILITY splits and joins lists of names',
  `DECLARE t DBMS_UTILITY.LNAME_ARRAY; n BINARY_INTEGER; list VARCHAR2(30); BEGIN
    DBMS_UTILITY.COMMA_TO_TABLE('a.b,"c,d"', n, t); say(n || ' ' || t.COUNT || ' ' || t(2));
    DBMS_UTILITY.TABLE_TO_COMMA(t, n, list); say(list);
  END;`,
  '2 3 "c,d"',
  'a.b,"c,d"',
);
rule(
  'a connection reads back what it has told of itself',
  `DECLARE t VARCHAR2(64); BEGIN
    DBMS_APPLICATION_INFO.SET_CLIENT_INFO('till 3'); DBMS_APPLICATION_INFO.READ_CLIENT_INFO(t); say(t);
    say(NVL2(SYS_CONTEXT('USERENV', 'HOST'), 'a host', 'none'));
    say(sys.diutil.bool_to_int(DBMS_SESSION.IS_ROLE_ENABLED('no_such_role')));
  END;`,
  'till 3',
  'a host',
  '0',
);
rule(
  'UTL_CALL_STACK names the running subprogram',
  `CREATE PACKAGE trace AS PROCEDURE here; END;\n/
  CREATE PACKAGE BODY trace AS PROCEDURE here IS BEGIN say(UTL_CALL_STACK.CONCATENATE_SUBPROGRAM(UTL_CALL_STACK.SUBPROGRAM(1))); END; END;\n/
  EXEC trace.here`,
  'TRACE.HERE',
);
rule(
  'text is escaped for XML, HTML and URLs',
  `SELECT DBMS_XMLGEN.CONVERT('"&'), DBMS_XMLGEN.CONVERT('&lt;', DBMS_XMLGEN.ENTITY_DECODE), APEX_ESCAPE.HTML('</'),
    APEX_ESCAPE.STRIPHTML('<b>x</b>'), UTL_URL.ESCAPE('a b/é'), UTL_URL.UNESCAPE('%C3%A9%20') || '.'
  FROM dual;`.replace(/^/, 'SET DEFINE OFF\n'),
  '&quot;&amp;|<|&lt;&#x2F;|x|a%20b/%C3%A9|é .',
);
rule(
  'APEX keeps items, and pushes onto a list',
  `DECLARE t apex_t_varchar2; BEGIN
    APEX_UTIL.SET_SESSION_STATE('P1_ID', 5); APEX_STRING.PUSH(t, V('P1_ID')); APEX_STRING.PUSH(t, 6); say(APEX_STRING.JOIN(t, '+'));
  END;`,
  '5+6',
);
rule(
  'HTP prints to a page',
  `BEGIN HTP.PRN(HTF.BOLD('a')); HTP.ANCHOR('/b', 1 / 2); HTP.PRINTS('<'); END;\n/
  SELECT REPLACE(plport.take_page(), CHR(10), '~') FROM dual;`,
  '<B>a</B><A HREF="/b">.5</A>~&lt;~',
);
rule(
  "a package's variables keep what was assigned before a value that is too long",
  `CREATE PACKAGE job IS step VARCHAR2(3); total NUMBER; END;\n/
  BEGIN job.step := 'one'; job.total := 2; job.step := 'three';
  EXCEPTION WHEN OTHERS THEN say(job.step || job.total); END;`,
  'one2',
);
