-- line 31: note PL2211
CREATE OR REPLACE PROCEDURE report(
  code numeric DEFAULT plport.sqlcode(plport.noted_error('sqlstate'))
)
LANGUAGE plpgsql
AS $$
BEGIN
  RAISE NOTICE '%',
    concat(
      plport.number_text(code),
      ' ',
      plport.sqlerrm(plport.noted_error('sqlstate'), plport.noted_error('message'))
    );
END;
$$;

DO $$
DECLARE
  amount numeric;
  v_caught_context text;
BEGIN
  FOR attempt IN 1 .. 6 LOOP
    BEGIN
      CASE attempt
        WHEN 1 THEN
          RAISE EXCEPTION USING ERRCODE = 'U1000', MESSAGE = 'first';
        WHEN 2 THEN
          RAISE EXCEPTION USING ERRCODE = 'U0001', MESSAGE = 'second';
        WHEN 3 THEN
          RAISE SQLSTATE 'UXNI0' USING MESSAGE = 'own';
        WHEN 4 THEN
          RAISE SQLSTATE 'UB965' USING MESSAGE = 'program_error';
        WHEN 5 THEN
          amount := 'many';
      END CASE;
    EXCEPTION
      WHEN SQLSTATE 'U1000' THEN
        RAISE NOTICE '%', concat('lowest ', plport.sqlcode(plport.state_in_code(SQLSTATE)));
      WHEN SQLSTATE 'UA6BA' THEN
        RAISE NOTICE 'only in SQL';
      WHEN OTHERS THEN
        GET STACKED DIAGNOSTICS v_caught_context = PG_EXCEPTION_CONTEXT;
        PERFORM plport.note_error(plport.state_in_code(SQLSTATE), SQLERRM, v_caught_context);
        CALL report();
        PERFORM plport.forget_error();
    END;
  END LOOP;
  CALL report();
  BEGIN
    SELECT 'many' INTO STRICT amount;
  EXCEPTION
    WHEN numeric_value_out_of_range OR string_data_right_truncation OR null_value_not_allowed THEN
      RAISE NOTICE 'only in PL/SQL';
    WHEN SQLSTATE 'UA6BA' OR invalid_text_representation THEN
      GET STACKED DIAGNOSTICS v_caught_context = PG_EXCEPTION_CONTEXT;
      PERFORM plport.note_caught_error(SQLSTATE, SQLERRM, v_caught_context);
      CALL report();
      PERFORM plport.forget_error();
  END;
END;
$$;
