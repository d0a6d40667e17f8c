CREATE TABLE light (kilos NUMBER(3));
CREATE TABLE heavy (kilos NUMBER(3));
INSERT FIRST WHEN kilos < 3 THEN INTO light WHEN kilos < 4 THEN INTO heavy VALUES (kilos * 10)
SELECT LEVEL AS kilos FROM dual CONNECT BY LEVEL <= 5;
DECLARE
  TYPE weights IS TABLE OF NUMBER INDEX BY PLS_INTEGER;
  more weights;
BEGIN
  more(2) := 7;
  more(5) := 8;
  FORALL i IN INDICES OF more INSERT INTO heavy VALUES (more(i));
END;
/
SELECT (SELECT SUM(kilos) FROM light), (SELECT SUM(kilos) FROM heavy) FROM dual;
