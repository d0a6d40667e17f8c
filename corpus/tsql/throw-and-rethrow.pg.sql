DO $$
DECLARE
  v_tries integer := 0;
  v_inner_caught plport.error;
  v_caught_detail text;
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
        RAISE NOTICE '%', coalesce('done on try ' || v_tries, '');
      EXCEPTION
        WHEN OTHERS THEN
          GET STACKED DIAGNOSTICS
            v_inner_caught.state = RETURNED_SQLSTATE, v_inner_caught.message = MESSAGE_TEXT,
            v_inner_caught.detail = PG_EXCEPTION_DETAIL,
            v_inner_caught.context = PG_EXCEPTION_CONTEXT,
            v_inner_caught.constraint_name = CONSTRAINT_NAME;
          PERFORM plport.raise_error(v_inner_caught);
      END;
    EXCEPTION
      WHEN OTHERS THEN
        GET STACKED DIAGNOSTICS v_caught_detail = PG_EXCEPTION_DETAIL;
        RAISE NOTICE '%',
          concat(
            plport.error_field('number', SQLSTATE, v_caught_detail, SQLERRM),
            ' ',
            plport.error_field('state', SQLSTATE, v_caught_detail),
            ' ',
            plport.error_text(SQLSTATE, SQLERRM)
          );
    END;
    IF v_tries < 3 THEN
      CONTINUE again;
    END IF;
    EXIT;
  END LOOP again;
END;
$$;
