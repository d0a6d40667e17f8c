-- The error that a RAISE would give.
CREATE OR REPLACE FUNCTION plport.error_of(state text, message text, detail text DEFAULT '') RETURNS plport.error
LANGUAGE sql IMMUTABLE
RETURN ROW(state, message, detail, '', '')::plport.error;
