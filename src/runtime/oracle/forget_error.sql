-- Ends what plport.note_error began.
CREATE OR REPLACE FUNCTION plport.forget_error() RETURNS text
LANGUAGE sql RETURN plport.note_error(NULL, NULL, NULL);
