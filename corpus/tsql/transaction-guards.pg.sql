-- line 5: warning PL2202
-- line 5: note PL2120
-- line 10: warning PL2123
-- line 11: warning PL2202
-- line 14: note PL2120
-- line 16: warning PL2202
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
  v_open_transactions integer := 0;
BEGIN
  IF v_trancount > 0 THEN
    v_open_transactions := v_open_transactions + 1;
    v_trancount := v_trancount + 1;
  END IF;
  BEGIN
    INSERT INTO entry VALUES (1);
    IF v_open_transactions > 0 THEN
      RAISE SQLSTATE 'TX001' USING MESSAGE = 'rollback';
    END IF;
  EXCEPTION
    -- The writes above are rolled back.
    WHEN SQLSTATE 'TX001' THEN
      v_open_transactions := 0;
  END;
  v_trancount := 0;
END;
$$;

CREATE OR REPLACE PROCEDURE commitifopen()
LANGUAGE plpgsql
AS $$
DECLARE
  v_trancount integer := 0;
BEGIN
  v_trancount := greatest(v_trancount - 1, 0);
  RAISE NOTICE '%', v_trancount::text;
END;
$$;

CREATE OR REPLACE PROCEDURE undoifdeeper()
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_trancount integer := 0;
BEGIN
  v_trancount := v_trancount + 1;
  BEGIN
    INSERT INTO entry VALUES (2);
    IF v_trancount - 1 > 0 THEN
      RAISE SQLSTATE 'TX001' USING MESSAGE = 'rollback';
    END IF;
  EXCEPTION
    -- The writes above are rolled back.
    WHEN SQLSTATE 'TX001' THEN
      v_trancount := 0;
  END;
  v_trancount := v_trancount - 1;
END;
$$;

CALL joincaller();
CALL commitifopen();
CALL undoifdeeper();
SELECT id FROM entry ORDER BY id NULLS FIRST;
