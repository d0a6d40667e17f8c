CREATE TABLE parts (id NUMBER(3), whole NUMBER(3), name VARCHAR2(10));
INSERT INTO parts VALUES (1, NULL, 'bike');
INSERT INTO parts VALUES (2, 1, 'wheel');
INSERT INTO parts VALUES (3, 2, 'spoke');
INSERT INTO parts VALUES (4, 1, 'bell');
SELECT LEVEL, SYS_CONNECT_BY_PATH(name, '>') FROM parts START WITH whole IS NULL CONNECT BY PRIOR id = whole ORDER SIBLINGS BY name;
SELECT p.name, DECODE(w.name, NULL, 'top', w.name) FROM parts p, parts w WHERE w.id(+) = p.whole AND p.id < 3 ORDER BY p.id;
SELECT name FROM (SELECT name FROM parts ORDER BY name) WHERE ROWNUM = 1;
SELECT TO_CHAR(ADD_MONTHS(DATE '2023-04-30', 1), 'YYYY-MM-DD'), SUBSTR('pedal', -3), TO_CHAR(7 / 2), 'a' || NULL FROM dual;
