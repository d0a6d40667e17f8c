-- UTL_URL.ESCAPE.
CREATE OR REPLACE FUNCTION plport.url_escaped(url text, escapes_reserved boolean) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN (
  SELECT string_agg(CASE
    WHEN each ~ '[-A-Za-z0-9_.!~*''()]' OR (each ~ '[][;/?:@&=+$,%]' AND escapes_reserved IS NOT TRUE) THEN each
    ELSE regexp_replace(upper(encode(convert_to(each, 'UTF8'), 'hex')), '..', '%\&', 'g')
  END, '' ORDER BY place)
  FROM unnest(string_to_array(url, NULL)) WITH ORDINALITY AS characters (each, place)
);
