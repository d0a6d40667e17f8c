-- The result of SIMPLE_INTEGER arithmetic, which goes round at the ends of its range.
CREATE OR REPLACE FUNCTION plport.wrapped_integer(value bigint) RETURNS integer
LANGUAGE sql IMMUTABLE
RETURN ((value + 2147483648) & 4294967295) - 2147483648;
