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
  v_caught plport.error;
BEGIN
  <<try>>
  BEGIN
    WHILE v_seat <= p_last LOOP
      BEGIN
        INSERT INTO seats VALUES (v_seat % 3);
      EXCEPTION
        WHEN OTHERS THEN
          GET STACKED DIAGNOSTICS
            v_caught.state = RETURNED_SQLSTATE, v_caught.message = MESSAGE_TEXT,
            v_caught.detail = PG_EXCEPTION_DETAIL;
          EXIT try;
      END;
      v_seat := v_seat + 1;
    END LOOP;
  END try;
  IF v_caught.state IS NOT NULL THEN
    RAISE NOTICE '%',
      concat(
        'stopped at ',
        v_seat,
        ' by ',
        plport.error_field('number', v_caught.state, v_caught.detail, v_caught.message),
        '/',
        plport.error_field('severity', v_caught.state, v_caught.detail)
      );
  END IF;
END;
$$;

CALL book_row(6);
SELECT count(*)::integer FROM seats;
