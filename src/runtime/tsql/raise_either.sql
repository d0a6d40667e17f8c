-- Raises the error that ended a procedure, or else the one after which it went on, if there is either.
CREATE OR REPLACE FUNCTION plport.raise_either(ending plport.error, raised plport.error) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  IF ending.state IS NOT NULL THEN
    PERFORM plport.raise_error(ending);
  ELSIF raised.state IS NOT NULL THEN
    PERFORM plport.raise_error(raised);
  END IF;
END;
$$;
