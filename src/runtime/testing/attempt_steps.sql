-- Runs statements up to the first that fails, and gives its error. A NULL stands for a routine that was not converted.
CREATE OR REPLACE FUNCTION plport.attempt_steps(steps text[]) RETURNS plport.error
LANGUAGE plpgsql AS $$
DECLARE
  step text;
  error plport.error;
BEGIN
  FOREACH step IN ARRAY steps LOOP
    BEGIN
      IF step IS NULL THEN
        RAISE assert_failure USING MESSAGE = 'not converted: the routine is missing';
      END IF;
      EXECUTE step;
    EXCEPTION
      WHEN OTHERS OR assert_failure OR query_canceled THEN
        GET STACKED DIAGNOSTICS
          error.state = RETURNED_SQLSTATE, error.message = MESSAGE_TEXT, error.detail = PG_EXCEPTION_DETAIL, error.context = PG_EXCEPTION_CONTEXT;
        RETURN error;
    END;
  END LOOP;
  RETURN NULL;
END;
$$;
