-- line 6: note PL2110
-- A caught error undoes only the statement that failed.
CREATE TABLE seats (
  seat integer PRIMARY KEY
);

CREATE OR REPLACE PROCEDURE book_row(p_last integer)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_seat integer := 1;
  v_error_state text;
  v_error_detail text;
  v_error_message text;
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
            v_error_detail = PG_EXCEPTION_DETAIL,
            v_error_message = MESSAGE_TEXT;
          EXIT try;
      END;
      v_seat := v_seat + 1;
    END LOOP;
  END try;
  IF v_error_state IS NOT NULL THEN
    RAISE NOTICE '%',
      concat(
        'stopped at ',
        v_seat,
        ' by ',
        plport.error_field('number', v_error_state, v_error_detail, v_error_message),
        '/',
        plport.error_field('severity', v_error_state, v_error_detail)
      );
  END IF;
END;
$$;

CALL book_row(6);
SELECT count(*)::integer FROM seats;
