CREATE FUNCTION shown(name VARCHAR2) RETURN VARCHAR2 IS
  greeting VARCHAR2(20) := 'Dear';
BEGIN
  IF name IS NULL THEN
    RETURN NVL(greeting, 'Hello');
  END IF;
  RETURN greeting || REPLACE(name, '_', ' ');
END;
/
BEGIN DBMS_OUTPUT.PUT_LINE(shown(NULL) || '/' || shown('_Ann')); END;
/
-- prints: Dear/Dear Ann
