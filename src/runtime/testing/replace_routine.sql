-- Gives a routine another body until the end of the test. Its form that hands an error back, if it has one, gets it too.
CREATE OR REPLACE FUNCTION plport.replace_routine(routine regproc, body text, second_form text DEFAULT NULL) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  form record;
BEGIN
  FOR form IN SELECT oid, prokind, proargnames FROM pg_proc WHERE oid IN (routine, to_regproc(second_form)) LOOP
    EXECUTE format(
      'CREATE OR REPLACE %s %s(%s) %s LANGUAGE plpgsql SET search_path FROM CURRENT AS %L',
      CASE form.prokind WHEN 'p' THEN 'PROCEDURE' ELSE 'FUNCTION' END,
      form.oid::regproc,
      pg_get_function_arguments(form.oid),
      'RETURNS ' || pg_get_function_result(form.oid),
      E'#variable_conflict use_column\n' || CASE WHEN form.proargnames[1] IS DISTINCT FROM 'plport_error' THEN body ELSE
        'BEGIN ' || body || ' EXCEPTION WHEN OTHERS THEN GET STACKED DIAGNOSTICS plport_error.state = RETURNED_SQLSTATE,
          plport_error.message = MESSAGE_TEXT, plport_error.detail = PG_EXCEPTION_DETAIL, plport_error.context = PG_EXCEPTION_CONTEXT,
          plport_error.constraint_name = CONSTRAINT_NAME; END;'
      END
    );
  END LOOP;
END;
$$;
