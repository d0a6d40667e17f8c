-- line 5: note PL2120
-- The style before TRY: test @@ERROR, jump to a label, roll back there.
CREATE TABLE ledger (
  entry integer PRIMARY KEY
);

CREATE OR REPLACE PROCEDURE post_pair(
  p_first integer,
  p_second integer,
  INOUT p_return_code integer DEFAULT 0
)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_error integer := 0;
  v_caught_detail text;
BEGIN
  p_return_code := 0;
  -- BEGIN TRANSACTION
  BEGIN
    <<failed>>
    BEGIN
      BEGIN
        INSERT INTO ledger VALUES (p_first);
        INSERT INTO ledger VALUES (p_second);
      EXCEPTION
        WHEN OTHERS THEN
          GET STACKED DIAGNOSTICS v_caught_detail = PG_EXCEPTION_DETAIL;
          v_error := plport.error_field('number', SQLSTATE, v_caught_detail, SQLERRM);
      END;
      EXIT failed WHEN v_error <> 0;
      -- COMMIT: made when the call ends.
      p_return_code := 0;
      RETURN;
    END failed;
    RAISE SQLSTATE 'TX001' USING MESSAGE = 'rollback'; -- ROLLBACK: no error, but a signal for the handler below.
  EXCEPTION
    -- The writes above are rolled back.
    WHEN SQLSTATE 'TX001' THEN
      NULL;
  END;
  p_return_code := 7;
END;
$$;

DO $$
DECLARE
  v_status integer;
BEGIN
  CALL post_pair(1, 2, p_return_code => v_status);
  RAISE NOTICE '%', coalesce(v_status::text, '');
  CALL post_pair(3, 1, p_return_code => v_status);
  RAISE NOTICE '%', coalesce(v_status::text, '');
END;
$$;

SELECT entry FROM ledger ORDER BY entry;
