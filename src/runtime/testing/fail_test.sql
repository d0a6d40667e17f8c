-- Fails the test that is running, and ends it. No WHEN OTHERS takes this condition.
CREATE OR REPLACE FUNCTION plport.fail_test(message text, lead text DEFAULT NULL) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  PERFORM plport.note_failure(concat_ws(E'\n', nullif(lead, ''), message));
  RAISE assert_failure USING MESSAGE = concat(message), DETAIL = 'The test has failed.';
END;
$$;
