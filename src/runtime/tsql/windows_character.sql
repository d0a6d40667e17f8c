-- The character with this code in Windows-1252, or NULL. PostgreSQL cannot hold character 0.
CREATE OR REPLACE FUNCTION plport.windows_character(code integer) RETURNS text
LANGUAGE sql STABLE
RETURN CASE WHEN code = 0 THEN '' WHEN code BETWEEN 1 AND 255 THEN convert_from(set_byte('\x00', 0, code), 'WIN1252') END;
