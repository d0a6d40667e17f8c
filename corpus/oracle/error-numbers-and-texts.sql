CREATE TABLE team (id NUMBER CONSTRAINT team_pk PRIMARY KEY, name VARCHAR2(3) NOT NULL);
CREATE TABLE player (team_id NUMBER CONSTRAINT player_team_fk REFERENCES team);
INSERT INTO team VALUES (1, 'a');
INSERT INTO player VALUES (1);
CREATE PROCEDURE attempt(what VARCHAR2) IS
  amount NUMBER;
  day DATE;
BEGIN
  CASE what
    WHEN 'child' THEN DELETE FROM team;
    WHEN 'parent' THEN INSERT INTO player VALUES (2);
    WHEN 'null' THEN UPDATE team SET name = NULL;
    WHEN 'long' THEN UPDATE team SET name = what;
    WHEN 'key' THEN INSERT INTO team VALUES (1, 'b');
    WHEN 'text' THEN amount := what;
    WHEN 'sequence' THEN EXECUTE IMMEDIATE 'DROP SEQUENCE absent';
    ELSE day := TO_DATE(what, 'DD.MM.YYYY HH24');
  END CASE;
END;
/
CREATE PROCEDURE tell(what VARCHAR2) IS
BEGIN
  attempt(what);
EXCEPTION
  WHEN OTHERS THEN DBMS_OUTPUT.PUT_LINE(what || ' ' || SQLCODE || REGEXP_SUBSTR(SQLERRM, '\.[A-Z_]+\)'));
END;
/
-- Errors that share a SQLSTATE keep their numbers through a call, and name their constraint in capitals.
BEGIN
  tell('child'); tell('parent'); tell('null'); tell('long'); tell('key'); tell('text'); tell('sequence');
  tell('1.13.2020'); tell('30.2.2020'); tell('32.1.2020'); tell('1.1.2020 24'); tell('1.1.2020 1:30'); tell('1.1');
  tell('x.1.2020'); tell('2020-01-01');
END;
/
-- TRUE keeps the error that is being handled on the stack.
BEGIN
  BEGIN
    RAISE_APPLICATION_ERROR(-20001, 'first');
  EXCEPTION WHEN OTHERS THEN RAISE_APPLICATION_ERROR(-20002, 'second', TRUE);
  END;
EXCEPTION
  WHEN OTHERS THEN
    DBMS_OUTPUT.PUT_LINE(UTL_CALL_STACK.ERROR_MSG(1) || ' ' || SIGN(INSTR(DBMS_UTILITY.FORMAT_ERROR_STACK, 'ORA-20001: first')));
END;
/
-- The number of an exception may be a constant, or be put into a dynamic block.
DECLARE
  full_code CONSTANT INTEGER := -20007;
  is_full EXCEPTION;
  PRAGMA EXCEPTION_INIT(is_full, full_code);
  code NUMBER := full_code + 0;
BEGIN
  EXECUTE IMMEDIATE 'DECLARE any_error EXCEPTION; PRAGMA EXCEPTION_INIT(any_error, ' || code || '); BEGIN RAISE any_error; END;';
EXCEPTION WHEN is_full THEN DBMS_OUTPUT.PUT_LINE('full');
END;
/
-- A nested table that was never given a value has no count.
DECLARE
  TYPE numbers IS TABLE OF NUMBER;
  scores numbers;
BEGIN
  DBMS_OUTPUT.PUT_LINE(scores.COUNT);
EXCEPTION WHEN OTHERS THEN DBMS_OUTPUT.PUT_LINE(SQLCODE);
END;
/
