-- 'true' and 'false' are bits, and so is any number.
CREATE OR REPLACE FUNCTION plport.to_bit(value text) RETURNS boolean
LANGUAGE sql IMMUTABLE
RETURN CASE lower(btrim(value)) WHEN 'true' THEN true WHEN 'false' THEN false ELSE plport.to_integer(value) <> 0 END;
