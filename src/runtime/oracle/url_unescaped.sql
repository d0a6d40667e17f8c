-- UTL_URL.UNESCAPE.
CREATE OR REPLACE FUNCTION plport.url_unescaped(url text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN (
  SELECT convert_from(string_agg(
    CASE WHEN length(part[1]) = 3 THEN decode(substr(part[1], 2), 'hex') ELSE convert_to(part[1], 'UTF8') END, '' ORDER BY place
  ), 'UTF8')
  FROM regexp_matches(url, '%[[:xdigit:]]{2}|.', 'g') WITH ORDINALITY AS parts (part, place)
);
