-- The line of the converted routine at which an error arose.
CREATE OR REPLACE FUNCTION plport.error_line(context text) RETURNS integer
LANGUAGE sql IMMUTABLE RETURN substring(context FROM 'PL/pgSQL function (?!plport\.)[^\n]* line (\d+) ')::integer;
