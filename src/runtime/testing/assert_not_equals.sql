-- tSQLt.AssertNotEquals.
CREATE OR REPLACE FUNCTION plport.assert_not_equals(expected anycompatible, actual anycompatible, lead text DEFAULT NULL) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  IF expected IS NOT DISTINCT FROM actual THEN
    PERFORM plport.fail_test(format(E'Expected: anything but %s\nActual:   %s', plport.shown(expected), plport.shown(actual)), lead);
  END IF;
END;
$$;
