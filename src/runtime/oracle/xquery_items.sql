-- XMLTABLE of a sequence of constants, such as "a","b" or 1 to 10.
CREATE OR REPLACE FUNCTION plport.xquery_items(sequence text) RETURNS SETOF xml
LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
  item CONSTANT text := '"(?:[^"]|"")*"|''(?:[^'']|'''')*''|(-?\d+)\s+to\s+(-?\d+)|-?[\d.]+';
  part text[];
BEGIN
  IF regexp_replace(sequence, item, '', 'g') !~ '^[\s,()]*$' THEN
    RAISE feature_not_supported USING MESSAGE = format('PostgreSQL has no XQuery, and this is no list of constants: %s', sequence);
  END IF;
  FOR part IN SELECT regexp_matches(sequence, '(' || item || ')', 'g') LOOP
    IF part[2] IS NOT NULL THEN
      RETURN QUERY SELECT number::text::xml FROM generate_series(part[2]::integer, part[3]::integer) AS number;
    ELSIF part[1] ~ '^["'']' THEN
      RETURN NEXT replace(replace(substr(part[1], 2, length(part[1]) - 2), repeat(left(part[1], 1), 2), left(part[1], 1)), '<', '&lt;')::xml;
    ELSE
      RETURN NEXT part[1]::xml;
    END IF;
  END LOOP;
END;
$$;
