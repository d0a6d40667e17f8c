-- Raises an error that was caught, or handed back.
CREATE OR REPLACE FUNCTION plport.raise_error(error plport.error) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  IF error.detail = '' THEN
    RAISE USING ERRCODE = error.state, MESSAGE = error.message;
  END IF;
  RAISE USING ERRCODE = error.state, MESSAGE = error.message, DETAIL = error.detail, CONSTRAINT = error.constraint_name;
END;
$$;
