-- line 9: note PL2110
-- line 10: note PL2110
CREATE TABLE source (
  id integer
);

INSERT INTO source VALUES (1);

CREATE OR REPLACE PROCEDURE copysource()
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  CREATE TABLE copied AS
  SELECT id FROM source;
END;
$$;

CREATE OR REPLACE PROCEDURE widensource()
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  ALTER TABLE source ADD COLUMN note integer;
END;
$$;

-- What a callee made or altered outlives a later error.
DO $$
DECLARE
  v_caught_state text;
BEGIN
  <<try>>
  BEGIN
    BEGIN
      CALL copysource();
    EXCEPTION
      WHEN OTHERS THEN
        v_caught_state := SQLSTATE;
        EXIT try;
    END;
    BEGIN
      RAISE NOTICE '%', 1 / 0;
    EXCEPTION
      WHEN OTHERS THEN
        v_caught_state := SQLSTATE;
    END;
  END try;
  IF v_caught_state IS NOT NULL THEN
    RAISE NOTICE 'caught';
  END IF;
END;
$$;

DO $$
DECLARE
  v_caught_state text;
BEGIN
  <<try>>
  BEGIN
    BEGIN
      CALL widensource();
    EXCEPTION
      WHEN OTHERS THEN
        v_caught_state := SQLSTATE;
        EXIT try;
    END;
    BEGIN
      RAISE NOTICE '%', 1 / 0;
    EXCEPTION
      WHEN OTHERS THEN
        v_caught_state := SQLSTATE;
    END;
  END try;
  IF v_caught_state IS NOT NULL THEN
    RAISE NOTICE 'caught';
  END IF;
END;
$$;

SELECT id FROM copied;
SELECT id, note FROM source;
