-- SQL Server's words for a division by zero; any other message is PostgreSQL's or the code's own.
CREATE OR REPLACE FUNCTION plport.error_text(code text, message text) RETURNS text
LANGUAGE sql IMMUTABLE RETURN CASE code WHEN '22012' THEN 'Divide by zero error encountered.' ELSE message END;
