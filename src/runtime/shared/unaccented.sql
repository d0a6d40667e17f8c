-- A text without its accents, as a collation that ignores them compares it.
CREATE OR REPLACE FUNCTION plport.unaccented(value text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN normalize(regexp_replace(normalize(translate(value, 'ØøĐđŁł', 'OoDdLl'), NFD), '[\u0300-\u036f]', '', 'g'), NFC);
