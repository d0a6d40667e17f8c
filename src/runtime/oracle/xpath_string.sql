-- A text as an expression of XPath 1.0, which has no escape for a quote.
CREATE OR REPLACE FUNCTION plport.xpath_string(value text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN 'concat("", "' || replace(coalesce(value, ''), '"', '", ''"'', "') || '")';
