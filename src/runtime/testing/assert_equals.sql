-- tSQLt.AssertEquals and AssertEqualsString. NULL equals NULL.
CREATE OR REPLACE FUNCTION plport.assert_equals(expected anycompatible, actual anycompatible, lead text DEFAULT NULL) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  IF expected IS DISTINCT FROM actual THEN
    PERFORM plport.fail_test(format(E'Expected: %s\nActual:   %s', plport.shown(expected), plport.shown(actual)), lead);
  END IF;
END;
$$;
