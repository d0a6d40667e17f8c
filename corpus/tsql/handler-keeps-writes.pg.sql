-- line 6: note PL2110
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

-- A caught error undoes only the statement that failed.
CREATE TABLE seats (
  seat integer PRIMARY KEY
);

CREATE OR REPLACE PROCEDURE book_row(p_last integer)
LANGUAGE plpgsql
AS $$
DECLARE
  v_seat integer := 1;
  v_error_state text;
  v_error_detail text;
BEGIN
  <<try>>
  BEGIN
    WHILE v_seat <= p_last LOOP
      BEGIN
        INSERT INTO seats VALUES (v_seat % 3);
      EXCEPTION
        WHEN OTHERS THEN
          GET STACKED DIAGNOSTICS
            v_error_state = RETURNED_SQLSTATE,
            v_error_detail = PG_EXCEPTION_DETAIL;
          EXIT try;
      END;
      v_seat := v_seat + 1;
    END LOOP;
  END try;
  IF v_error_state IS NOT NULL THEN
    RAISE NOTICE '%',
      coalesce(
        concat(
          'stopped at ',
          v_seat,
          ' by ',
          plport.error_field('number', v_error_state, v_error_detail),
          '/',
          plport.error_field('severity', v_error_state, v_error_detail)
        ),
        ''
      );
  END IF;
END;
$$;

CALL book_row(6);
SELECT count(*)::integer FROM seats;
