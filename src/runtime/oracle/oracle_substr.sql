-- Position 0 is 1, a negative one counts from the end, and a length below 1 gives NULL.
CREATE OR REPLACE FUNCTION plport.oracle_substr(value text, start numeric, size numeric DEFAULT 1e9) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN CASE WHEN size >= 1 AND trunc(start) >= -length(value) THEN
  nullif(substr(value, CASE WHEN start <= -1 THEN length(value) + trunc(start) + 1 ELSE greatest(trunc(start), 1) END::integer, greatest(trunc(size), 0)::integer), '')
END;
