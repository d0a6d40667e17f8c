-- A negative count gives NULL.
CREATE OR REPLACE FUNCTION plport.replicate(value text, times integer) RETURNS text
LANGUAGE sql IMMUTABLE RETURN CASE WHEN times >= 0 THEN repeat(value, times) END;
