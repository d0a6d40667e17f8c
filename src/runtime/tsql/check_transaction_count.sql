-- The error for a procedure that returns after it has rolled its caller's transaction back.
CREATE OR REPLACE FUNCTION plport.check_transaction_count() RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  IF current_setting('plport.rolled_back', TRUE) = 'true' THEN
    RAISE USING
      MESSAGE = 'Transaction count after EXECUTE indicates a mismatching number of BEGIN and COMMIT statements.',
      DETAIL = 'Msg 266, Level 16, State 2. The transaction was rolled back.';
  END IF;
END;
$$;
