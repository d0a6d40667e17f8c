-- Tells a caller whether its callee has rolled the transaction back.
CREATE OR REPLACE FUNCTION plport.note_rollback(has_rolled_back boolean DEFAULT TRUE) RETURNS text
LANGUAGE sql
RETURN set_config('plport.rolled_back', has_rolled_back::text, TRUE);
