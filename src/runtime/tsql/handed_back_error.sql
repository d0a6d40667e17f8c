-- Takes the error that the function just called has kept, if any.
CREATE OR REPLACE FUNCTION plport.handed_back_error() RETURNS plport.error
LANGUAGE plpgsql AS $$
DECLARE
  error CONSTANT plport.error := nullif(current_setting('plport.handed_back', TRUE), '')::plport.error;
BEGIN
  PERFORM set_config('plport.handed_back', '', TRUE);
  RETURN error;
END;
$$;
