-- RR and RRRR read a year of two digits as 1950 to 2049. `written` is the text that was read.
CREATE OR REPLACE FUNCTION plport.with_century(value timestamp, written text) RETURNS timestamp
LANGUAGE sql IMMUTABLE
RETURN value + INTERVAL '1 year' * CASE
  WHEN strpos(written, lpad(extract(year FROM value)::text, 4, '0')) > 0 THEN 0
  ELSE 1950 + (extract(year FROM value) + 50) % 100 - extract(year FROM value)
END;
