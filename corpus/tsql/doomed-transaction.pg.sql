-- line 5: note PL2300
-- line 6: note PL2110
-- line 7: note PL2120
-- line 13: warning PL2202
-- line 14: warning PL2202
-- Under XACT_ABORT a caught error leaves a transaction that cannot commit.
CREATE TABLE slots (
  slot integer PRIMARY KEY
);

CREATE OR REPLACE PROCEDURE fill_slots()
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_trancount integer := 0;
  v_error_state text;
  v_open_transactions integer := 0;
BEGIN
  <<try>>
  BEGIN
    v_open_transactions := v_open_transactions + 1;
    v_trancount := v_trancount + 1;
    BEGIN
      INSERT INTO slots VALUES (1);
    EXCEPTION
      WHEN OTHERS THEN
        GET STACKED DIAGNOSTICS v_error_state = RETURNED_SQLSTATE;
        EXIT try;
    END;
    BEGIN
      INSERT INTO slots VALUES (1);
    EXCEPTION
      WHEN OTHERS THEN
        GET STACKED DIAGNOSTICS v_error_state = RETURNED_SQLSTATE;
        EXIT try;
    END;
    v_open_transactions := greatest(v_open_transactions - 1, 0);
    v_trancount := v_trancount - 1;
  END try;
  IF v_error_state IS NOT NULL THEN
    IF -least(v_trancount, 1) = -1 THEN
      IF v_open_transactions > 0 THEN
        RAISE SQLSTATE 'TX001' USING MESSAGE = 'rollback';
      END IF;
      v_trancount := 0;
    END IF;
    IF -least(v_trancount, 1) = 1 THEN
      v_open_transactions := greatest(v_open_transactions - 1, 0);
      v_trancount := v_trancount - 1;
    END IF;
  END IF;
EXCEPTION
  -- The writes above are rolled back.
  WHEN SQLSTATE 'TX001' THEN
    v_open_transactions := 0;
    v_trancount := 0;
    IF -least(v_trancount, 1) = 1 THEN
      v_open_transactions := greatest(v_open_transactions - 1, 0);
      v_trancount := v_trancount - 1;
    END IF;
END;
$$;

CALL fill_slots();
SELECT count(*)::integer FROM slots;
