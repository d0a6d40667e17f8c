-- Style 0 writes six significant digits; styles 1, 2 and 3 write 8, 16 and 17 with an exponent.
CREATE OR REPLACE FUNCTION plport.float_text(value double precision, style integer DEFAULT 0) RETURNS text
LANGUAGE sql STABLE STRICT
RETURN (
  SELECT
    CASE
      WHEN style = 0 AND split_part(written, 'e', 2)::integer BETWEEN -4 AND 5 THEN trim_scale(written::numeric)::text
      ELSE regexp_replace(CASE style WHEN 0 THEN regexp_replace(written, '\.?0*e', 'e') ELSE written END, 'e(.)(..)$', 'e\10\2')
    END
  FROM btrim(to_char(value, '9.' || repeat('9', CASE style WHEN 0 THEN 5 WHEN 1 THEN 7 WHEN 3 THEN 16 ELSE 15 END) || 'EEEE')) AS written
);
