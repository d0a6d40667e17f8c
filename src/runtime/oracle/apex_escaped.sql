-- APEX_ESCAPE: the characters that match a pattern, as references.
CREATE OR REPLACE FUNCTION plport.apex_escaped(value text, pattern text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN (
  SELECT string_agg(CASE
    WHEN each !~ pattern THEN each
    WHEN each IN ('&', '"', '<', '>') THEN plport.xml_escaped(each)
    ELSE '&#x' || upper(to_hex(ascii(each))) || ';'
  END, '' ORDER BY place)
  FROM unnest(string_to_array(value, NULL)) WITH ORDINALITY AS characters (each, place)
);
