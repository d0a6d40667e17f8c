-- line 5: note PL2120
SET client_min_messages = warning;
CREATE SCHEMA IF NOT EXISTS plport;

-- The number, severity or state of an error: from its detail if converted code raised it, else SQL Server's for that fault.
CREATE OR REPLACE FUNCTION plport.error_field(field text, code text, detail text) RETURNS integer
LANGUAGE sql IMMUTABLE
RETURN (
  coalesce(
    regexp_match(detail, '^Msg (\d+), Level (\d+), State (\d+)$')::integer[],
    CASE code
      WHEN '23505' THEN ARRAY[2627, 14, 1]
      WHEN '23503' THEN ARRAY[547, 16, 0]
      WHEN '23514' THEN ARRAY[547, 16, 0]
      WHEN '23502' THEN ARRAY[515, 16, 2]
      WHEN '22012' THEN ARRAY[8134, 16, 1]
      WHEN '22001' THEN ARRAY[8152, 16, 14]
      WHEN '22003' THEN ARRAY[8115, 16, 2]
      WHEN '22P02' THEN ARRAY[245, 16, 1]
      WHEN '22007' THEN ARRAY[241, 16, 1]
      WHEN '22008' THEN ARRAY[242, 16, 3]
      WHEN '21000' THEN ARRAY[512, 16, 1]
      WHEN '40P01' THEN ARRAY[1205, 13, 51]
      WHEN '55P03' THEN ARRAY[1222, 16, 45]
      WHEN '42P01' THEN ARRAY[208, 16, 1]
      ELSE ARRAY[50000, 16, 1]
    END
  )
)[array_position(ARRAY['number', 'severity', 'state'], field)];

RESET client_min_messages;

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
AS $$
DECLARE
  v_error integer := 0;
  v_error_detail text;
  v_error_detail_2 text;
BEGIN
  p_return_code := 0;
  BEGIN
    BEGIN
      INSERT INTO ledger VALUES (p_first);
      v_error := 0;
    EXCEPTION
      WHEN OTHERS THEN
        GET STACKED DIAGNOSTICS v_error_detail = PG_EXCEPTION_DETAIL;
        v_error := plport.error_field('number', SQLSTATE, v_error_detail);
    END;
    <<failed>>
    BEGIN
      IF v_error <> 0 THEN
        EXIT failed;
      END IF;
      BEGIN
        INSERT INTO ledger VALUES (p_second);
        v_error := 0;
      EXCEPTION
        WHEN OTHERS THEN
          GET STACKED DIAGNOSTICS v_error_detail_2 = PG_EXCEPTION_DETAIL;
          v_error := plport.error_field('number', SQLSTATE, v_error_detail_2);
      END;
      IF v_error <> 0 THEN
        EXIT failed;
      END IF;
      p_return_code := 0;
      RETURN;
    END failed;
    RAISE SQLSTATE 'TX001' USING MESSAGE = 'rollback';
  EXCEPTION
    -- The writes above are rolled back.
    WHEN SQLSTATE 'TX001' THEN
      NULL;
  END;
  p_return_code := 7;
  RETURN;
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
