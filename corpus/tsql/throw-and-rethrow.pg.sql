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

-- SQL Server's words for a division by zero; any other message is PostgreSQL's or the code's own.
CREATE OR REPLACE FUNCTION plport.error_text(code text, message text) RETURNS text
LANGUAGE sql IMMUTABLE RETURN CASE code WHEN '22012' THEN 'Divide by zero error encountered.' ELSE message END;

RESET client_min_messages;

DO $$
DECLARE
  v_tries integer := 0;
  v_error_detail text;
BEGIN
  -- Number and state outlive a rethrow, and a backward GOTO repeats.
  <<again>>
  LOOP
    v_tries := v_tries + 1;
    BEGIN
      BEGIN
        IF v_tries < 3 THEN
          RAISE EXCEPTION USING MESSAGE = 'not yet', DETAIL = 'Msg 50123, Level 16, State 4';
        END IF;
        RAISE NOTICE '%', coalesce('done on try ' || v_tries::text, '');
      EXCEPTION
        WHEN OTHERS THEN
          RAISE;
      END;
    EXCEPTION
      WHEN OTHERS THEN
        GET STACKED DIAGNOSTICS v_error_detail = PG_EXCEPTION_DETAIL;
        RAISE NOTICE '%',
          coalesce(
            concat(
              plport.error_field('number', SQLSTATE, v_error_detail),
              ' ',
              plport.error_field('state', SQLSTATE, v_error_detail),
              ' ',
              plport.error_text(SQLSTATE, SQLERRM)
            ),
            ''
          );
    END;
    IF v_tries < 3 THEN
      CONTINUE again;
    END IF;
    EXIT;
  END LOOP again;
END;
$$;
