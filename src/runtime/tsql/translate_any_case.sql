-- TRANSLATE under a collation that ignores case.
CREATE OR REPLACE FUNCTION plport.translate_any_case(value text, sought text, replacements text) RETURNS text
LANGUAGE sql IMMUTABLE RETURN translate(value, lower(sought) || upper(sought), replacements || replacements);
