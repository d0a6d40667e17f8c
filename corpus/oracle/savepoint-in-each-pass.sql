-- ROLLBACK TO undoes what followed the latest SAVEPOINT of that name, so the rows of earlier passes stay.
CREATE TABLE posted (kind VARCHAR2(9), n NUMBER(3));
CREATE PROCEDURE post_all IS
  n PLS_INTEGER := 0;
BEGIN
  WHILE n < 7 LOOP
    n := n + 1;
    SAVEPOINT one_row;
    INSERT INTO posted VALUES ('while', n);
    IF MOD(n, 2) = 0 THEN
      ROLLBACK TO one_row;
    END IF;
  END LOOP;

  LOOP
    n := n - 1;
    EXIT WHEN n = 3;
    BEGIN
      SAVEPOINT checked_row;
      INSERT INTO posted VALUES ('loop', n);
      INSERT INTO posted VALUES ('loop', 10 / (n - 5));
    EXCEPTION
      WHEN ZERO_DIVIDE THEN
        INSERT INTO posted VALUES ('noted', n);
        ROLLBACK TO checked_row;
    END;
  END LOOP;

  FOR i IN 1 .. 3 LOOP
    INSERT INTO posted VALUES ('before', i);
    SAVEPOINT late;
    INSERT INTO posted VALUES ('after', i);
    IF i = 2 THEN
      ROLLBACK TO late;
      CONTINUE;
    END IF;
    INSERT INTO posted VALUES ('last', i);
  END LOOP;
END;
/
BEGIN
  post_all;
END;
/
SELECT kind, LISTAGG(n, ' ') WITHIN GROUP (ORDER BY n) FROM posted GROUP BY kind ORDER BY kind;
