-- line 6: note PL2120
-- A rollback to a savepoint undoes what followed the latest one of that name, so the rows of earlier passes stay.
CREATE TABLE posted (
  n integer
);

CREATE OR REPLACE PROCEDURE postall()
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_n integer := 0;
BEGIN
  -- BEGIN TRANSACTION
  WHILE v_n < 7 LOOP
    v_n := v_n + 1;
    -- SAVEPOINT onerow
    BEGIN
      INSERT INTO posted VALUES (v_n);
      IF v_n % 2 = 0 THEN
        RAISE SQLSTATE 'TX001' USING MESSAGE = 'rollback'; -- ROLLBACK: no error, but a signal for the handler below.
      END IF;
    EXCEPTION
      -- The writes above are rolled back.
      WHEN SQLSTATE 'TX001' THEN
        NULL;
    END;
  END LOOP;
  -- COMMIT: made when the call ends.
END;
$$;

CALL postall();
SELECT n FROM posted ORDER BY n NULLS FIRST;
