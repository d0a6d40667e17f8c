-- RIGHT, for which a negative length is an error.
CREATE OR REPLACE FUNCTION plport.right_part(value text, length integer) RETURNS text
LANGUAGE sql IMMUTABLE RETURN reverse(substr(reverse(value), 1, length));
