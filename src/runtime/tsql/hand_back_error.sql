-- Keeps the error of a function that gives rows, for its caller.
CREATE OR REPLACE FUNCTION plport.hand_back_error(error plport.error) RETURNS text
LANGUAGE sql
RETURN set_config('plport.handed_back', error::text, TRUE);
