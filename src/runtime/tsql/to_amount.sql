-- As money or a float, a blank text is 0; money may have a currency sign and commas.
CREATE OR REPLACE FUNCTION plport.to_amount(value text) RETURNS numeric
LANGUAGE sql IMMUTABLE RETURN CASE WHEN btrim(value) = '' THEN 0 ELSE translate(value, '$£€,', '')::numeric END;
