-- Like plport.note_error, for an error whose SQLSTATE may stand for several of Oracle's.
CREATE OR REPLACE FUNCTION plport.note_caught_error(state text, message text, context text) RETURNS text
LANGUAGE sql RETURN plport.note_error(plport.oracle_state(state, message, context), message, context);
