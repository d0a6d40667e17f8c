-- RAISERROR outside TRY lets the code go on. The first such error is raised at the end, and later ones are warnings.
CREATE OR REPLACE FUNCTION plport.first_error(earlier plport.error, later plport.error) RETURNS plport.error
LANGUAGE plpgsql AS $$
BEGIN
  IF earlier.state IS NULL THEN
    RETURN later;
  END IF;
  RAISE WARNING '%', later.message;
  RETURN earlier;
END;
$$;
