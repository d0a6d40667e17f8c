CREATE TABLE entry (n NUMBER PRIMARY KEY);
CREATE PACKAGE journal IS
  TYPE notes_t IS TABLE OF VARCHAR2(20) INDEX BY PLS_INTEGER;
  notes notes_t;
  last_note VARCHAR2(20);
  PROCEDURE note(text VARCHAR2);
END;
/
CREATE PACKAGE BODY journal IS
  PROCEDURE note(text VARCHAR2) IS BEGIN notes(notes.COUNT + 1) := text; last_note := text; END;
END;
/
-- A ROLLBACK leaves a package's variables alone.
BEGIN
  INSERT INTO entry VALUES (1);
  journal.note('before');
  ROLLBACK;
  DBMS_OUTPUT.PUT_LINE(journal.last_note || ' ' || journal.notes.COUNT);
END;
/
-- What a nested procedure assigns outlives its error.
DECLARE
  stage VARCHAR2(10) := 'none';
  PROCEDURE load IS BEGIN stage := 'load'; RAISE NO_DATA_FOUND; END;
BEGIN
  load;
EXCEPTION WHEN NO_DATA_FOUND THEN DBMS_OUTPUT.PUT_LINE(stage);
END;
/
CREATE PROCEDURE copy_in_batches IS
  CURSOR wanted IS SELECT LEVEL + 10 FROM dual CONNECT BY LEVEL <= 6;
  TYPE batch_t IS TABLE OF NUMBER;
  batch batch_t;
BEGIN
  OPEN wanted;
  LOOP
    FETCH wanted BULK COLLECT INTO batch LIMIT 2;
    EXIT WHEN batch.COUNT = 0;
    FORALL i IN 1 .. batch.COUNT INSERT INTO entry VALUES (batch(i));
    COMMIT;
  END LOOP;
  CLOSE wanted;
END;
/
-- A cursor is read across commits, which stay when a later batch fails.
INSERT INTO entry VALUES (16);
COMMIT;
BEGIN copy_in_batches; EXCEPTION WHEN DUP_VAL_ON_INDEX THEN ROLLBACK; END;
/
SELECT LISTAGG(n, ' ') WITHIN GROUP (ORDER BY n) FROM entry;
