-- A number right-aligned in a width. Decimals give way to the whole part; if that does not fit, asterisks.
CREATE OR REPLACE FUNCTION plport.str(value double precision, width integer DEFAULT 10, decimals integer DEFAULT 0) RETURNS text
LANGUAGE sql IMMUTABLE STRICT
RETURN (
  SELECT CASE WHEN width < 1 OR decimals < 0 THEN NULL WHEN length(digits) > width THEN repeat('*', width) ELSE lpad(digits, width) END
  FROM CAST(round(value::text::numeric, greatest(least(decimals, 16, width - length(trunc(abs(value)::numeric)::text) - (value < 0)::integer - 1), 0)) AS text) AS digits
);
