-- A number is cut or padded on the left.
CREATE OR REPLACE FUNCTION plport.integer_to_binary(value bigint, bytes integer) RETURNS bytea
LANGUAGE sql IMMUTABLE RETURN decode(lpad(right(to_hex(value), bytes * 2), bytes * 2, '0'), 'hex');
