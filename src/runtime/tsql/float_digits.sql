-- A float by its binary value, in which 1.005 is 1.0049999999999999. PostgreSQL's cast keeps only 15 digits.
CREATE OR REPLACE FUNCTION plport.float_digits(value double precision) RETURNS numeric
LANGUAGE sql IMMUTABLE RETURN to_char(value, '9.9999999999999999EEEE')::numeric;
