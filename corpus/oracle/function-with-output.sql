-- A parameter is reached through its subprogram's name, and a nested procedure changes an enclosing variable.
CREATE TABLE jars (grams NUMBER(4));
INSERT INTO jars VALUES (250);
CREATE FUNCTION fits(grams NUMBER, spare OUT NUMBER) RETURN BOOLEAN IS
BEGIN
  SELECT grams - fits.grams INTO spare FROM jars;
  RETURN spare >= 0;
END;
/
DECLARE
  room NUMBER;
  tally PLS_INTEGER := 0;
  PROCEDURE count_one IS BEGIN tally := tally + 1; END;
BEGIN
  IF fits(200, room) THEN count_one; END IF;
  count_one;
  DBMS_OUTPUT.PUT_LINE(room || ' ' || tally);
END;
/
