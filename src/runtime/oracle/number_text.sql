-- A number as Oracle writes it: no trailing zeros, and no zero before the point.
CREATE OR REPLACE FUNCTION plport.number_text(value numeric) RETURNS text
LANGUAGE sql IMMUTABLE RETURN regexp_replace(trim_scale(value)::text, '^(-?)0\.', '\1.');
