-- A blank text is 0.
CREATE OR REPLACE FUNCTION plport.to_integer(value text) RETURNS bigint
LANGUAGE sql IMMUTABLE RETURN CASE WHEN btrim(value) IN ('', '+', '-') THEN 0 ELSE value::bigint END;
