-- binary(n) is cut or padded with zeros on the right.
CREATE OR REPLACE FUNCTION plport.pad_binary(value bytea, bytes integer) RETURNS bytea
LANGUAGE sql IMMUTABLE RETURN decode(rpad(encode(value, 'hex'), bytes * 2, '0'), 'hex');
