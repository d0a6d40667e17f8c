-- A number that does not fit its text type is `overflow`, or an error where that is empty.
CREATE OR REPLACE FUNCTION plport.number_in_width(digits text, width integer, overflow text) RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT AS $$
BEGIN
  IF length(digits) <= width THEN
    RETURN digits;
  ELSIF overflow = '' THEN
    RAISE numeric_value_out_of_range USING MESSAGE = 'Arithmetic overflow error converting to a character type.';
  END IF;
  RETURN overflow;
END;
$$;
