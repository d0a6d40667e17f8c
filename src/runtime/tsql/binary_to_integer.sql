-- The last bytes, most significant first. Only a tinyint has no sign.
CREATE OR REPLACE FUNCTION plport.binary_to_integer(value bytea, bytes integer) RETURNS bigint
LANGUAGE sql IMMUTABLE
RETURN (('x' || lpad(right(encode(value, 'hex'), bytes * 2), 16, '0'))::bit(64)::bigint
  << CASE bytes WHEN 1 THEN 0 ELSE 64 - bytes * 8 END) >> CASE bytes WHEN 1 THEN 0 ELSE 64 - bytes * 8 END;
