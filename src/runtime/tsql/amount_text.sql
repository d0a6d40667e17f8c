-- A text for money without its currency sign and commas. A blank one is 0.
CREATE OR REPLACE FUNCTION plport.amount_text(value text) RETURNS text
LANGUAGE sql IMMUTABLE RETURN regexp_replace(translate(value, '$£€¥, ', ''), '^[-+]?\.?$', '0');
