-- tSQLt.AssertLike. The pattern is T-SQL's, and NULL is like NULL.
CREATE OR REPLACE FUNCTION plport.assert_like(pattern text, actual text, lead text DEFAULT NULL) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  IF NOT coalesce(actual ~* plport.like_regex(pattern), actual IS NULL AND pattern IS NULL) THEN
    PERFORM plport.fail_test(format(E'Expected: like %s\nActual:   %s', plport.shown(pattern), plport.shown(actual)), lead);
  END IF;
END;
$$;
