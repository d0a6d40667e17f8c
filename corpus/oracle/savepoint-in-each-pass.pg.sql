-- line 18: note PL2110
-- ROLLBACK TO undoes what followed the latest SAVEPOINT of that name, so the rows of earlier passes stay.
CREATE TABLE posted (
  kind varchar(9),
  n integer CHECK (n::numeric(3) = n)
);

CREATE OR REPLACE PROCEDURE post_all()
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_n integer := 0;
  v_caught_state text;
BEGIN
  WHILE v_n < 7 LOOP
    v_n := v_n + 1;
    -- SAVEPOINT one_row
    BEGIN
      INSERT INTO posted VALUES ('while', v_n);
      IF mod(v_n, 2) = 0 THEN
        RAISE SQLSTATE 'TX003' USING MESSAGE = 'rollback'; -- ROLLBACK: no error, but a signal for the handler below.
      END IF;
    EXCEPTION
      -- The writes above are rolled back.
      WHEN SQLSTATE 'TX003' THEN
        NULL;
    END;
  END LOOP;

  LOOP
    v_n := v_n - 1;
    EXIT WHEN v_n = 3;
    v_caught_state := NULL;
    BEGIN
      <<try>>
      BEGIN
        -- SAVEPOINT checked_row
        BEGIN
          INSERT INTO posted VALUES ('loop', v_n);
        EXCEPTION
          WHEN division_by_zero THEN
            v_caught_state := SQLSTATE;
            EXIT try;
        END;
        BEGIN
          INSERT INTO posted VALUES ('loop', 10::numeric / (v_n - 5));
        EXCEPTION
          WHEN division_by_zero THEN
            v_caught_state := SQLSTATE;
        END;
      END try;
      IF v_caught_state IS NOT NULL THEN
        INSERT INTO posted VALUES ('noted', v_n);
        RAISE SQLSTATE 'TX002' USING MESSAGE = 'rollback'; -- ROLLBACK: no error, but a signal for the handler below.
      END IF;
    EXCEPTION
      -- The writes above are rolled back.
      WHEN SQLSTATE 'TX002' THEN
        NULL;
    END;
  END LOOP;

  FOR i IN 1 .. 3 LOOP
    INSERT INTO posted VALUES ('before', i);
    -- SAVEPOINT late
    BEGIN
      INSERT INTO posted VALUES ('after', i);
      IF i = 2 THEN
        RAISE SQLSTATE 'TX001' USING MESSAGE = 'rollback'; -- ROLLBACK: no error, but a signal for the handler below.
      END IF;
    EXCEPTION
      -- The writes above are rolled back.
      WHEN SQLSTATE 'TX001' THEN
        CONTINUE;
    END;
    INSERT INTO posted VALUES ('last', i);
  END LOOP;
END;
$$;

DO $$
BEGIN
  CALL post_all();
END;
$$;

SELECT kind, string_agg(n::text, ' ' ORDER BY n) FROM posted GROUP BY kind ORDER BY kind;
