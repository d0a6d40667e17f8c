-- The character with this code point, or NULL. PostgreSQL cannot hold character 0.
CREATE OR REPLACE FUNCTION plport.unicode_character(code integer) RETURNS text
LANGUAGE sql IMMUTABLE RETURN CASE WHEN code = 0 THEN '' WHEN code BETWEEN 1 AND 65535 THEN chr(code) END;
