CREATE TABLE lamps (watts NUMBER(3));
INSERT INTO lamps VALUES (40);
INSERT INTO lamps VALUES (NULL);
DECLARE
  source_table VARCHAR2(30) := 'LAMPS';
  total NUMBER;
BEGIN
  EXECUTE IMMEDIATE 'SELECT SUM(NVL(watts, :fallback)) FROM ' || source_table INTO total USING 5;
  DBMS_OUTPUT.PUT_LINE(total);
END;
/
