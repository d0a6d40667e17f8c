-- A part of a dynamic statement between quotes. Oracle reads empty quotes as NULL.
CREATE OR REPLACE FUNCTION plport.quoted(value text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN coalesce('''' || nullif(value, '') || '''', 'NULL');
