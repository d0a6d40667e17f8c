-- The inverse of hierarchy_key.
CREATE OR REPLACE FUNCTION plport.hierarchy_of_key(key bigint[]) RETURNS text
LANGUAGE sql IMMUTABLE STRICT
RETURN '/' || array_to_string(ARRAY(SELECT (step >> 1) || CASE step & 1 WHEN 1 THEN '.' ELSE '/' END FROM unnest(key) AS step), '');
