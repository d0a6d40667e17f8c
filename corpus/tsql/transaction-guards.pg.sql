-- line 5: warning PL3616
-- line 5: note PL2120
-- line 10: warning PL2123
-- line 11: warning PL3616
-- line 14: note PL2120
-- line 16: warning PL3616
CREATE TABLE entry (
  id integer
);

-- With no transaction open, the guard keeps one from being begun.
CREATE OR REPLACE PROCEDURE joincaller()
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_trancount integer := 0;
BEGIN
  IF v_trancount > 0 THEN
    -- BEGIN TRANSACTION
    NULL;
  END IF;
  INSERT INTO entry VALUES (1);
  -- ROLLBACK: what it undoes is undone with its block.
END;
$$;

CREATE OR REPLACE PROCEDURE commitifopen()
LANGUAGE plpgsql
AS $$
DECLARE
  v_trancount integer := 0;
BEGIN
  -- COMMIT: made when the call ends.
  v_trancount := greatest(v_trancount - 1, 0);
  RAISE NOTICE '%', v_trancount;
END;
$$;

CREATE OR REPLACE PROCEDURE undoifdeeper()
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_trancount integer := 0;
BEGIN
  -- BEGIN TRANSACTION
  v_trancount := v_trancount + 1;
  INSERT INTO entry VALUES (2);
  IF v_trancount - 1 > 0 THEN
    -- ROLLBACK: what it undoes is undone with its block.
    v_trancount := 0;
  END IF;
  -- COMMIT: made when the call ends.
  v_trancount := v_trancount - 1;
END;
$$;

CALL joincaller();
CALL commitifopen();
CALL undoifdeeper();
SELECT id FROM entry ORDER BY id NULLS FIRST;
