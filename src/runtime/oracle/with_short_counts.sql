-- A regular expression in which a count of single characters is split into several, since PostgreSQL takes none above 255.
CREATE OR REPLACE FUNCTION plport.with_short_counts(pattern text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
  part text[];
  least_count integer;
  spare integer;
BEGIN
  FOR part IN SELECT regexp_matches(pattern, '((\[\^?\]?(?:\[:\w+:\]|[^]])*\]|\\.|[^])])\{(?=\d*,?\d{3})(\d+)(,?)(\d*)\})', 'g') LOOP
    least_count := part[3];
    spare := coalesce(nullif(part[5], '')::integer - least_count, 0);
    pattern := replace(
      pattern,
      part[1],
      repeat(part[2] || '{255}', least_count / 255) || part[2] || '{' || least_count % 255 || '}'
        || CASE WHEN part[4] = ',' AND part[5] = '' THEN part[2] || '*' ELSE '' END
        || repeat(part[2] || '{0,255}', spare / 255) || part[2] || '{0,' || spare % 255 || '}'
    );
  END LOOP;
  RETURN pattern;
END;
$$;
