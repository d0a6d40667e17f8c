-- RRRR reads a year of two digits as 1950 to 2049.
CREATE OR REPLACE FUNCTION plport.with_century(value timestamp) RETURNS timestamp
LANGUAGE sql IMMUTABLE
RETURN value + INTERVAL '1 year' * CASE WHEN extract(year FROM value) < 50 THEN 2000 WHEN extract(year FROM value) < 100 THEN 1900 ELSE 0 END;
