-- Each statement runs the text as it stands there, whatever was worked out for the one before.
CREATE TABLE tally (n NUMBER);
INSERT INTO tally VALUES (0);
DECLARE
  amount NUMBER := 1;
  head VARCHAR2(100) := 'UPDATE tally SET n = NVL(n, 0) * 10 + ';
  text VARCHAR2(100);
BEGIN
  text := head || amount;
  EXECUTE IMMEDIATE text;
  IF amount = 2 THEN
    text := 'DELETE tally';
    EXECUTE IMMEDIATE text;
  END IF;
  amount := amount + 1;
  EXECUTE IMMEDIATE text;
  FOR i IN 1 .. 2 LOOP
    text := head || amount;
    EXECUTE IMMEDIATE text;
    amount := amount + 1;
    EXECUTE IMMEDIATE text;
  END LOOP;
  EXECUTE IMMEDIATE head || amount;
END;
/
SELECT n FROM tally;
