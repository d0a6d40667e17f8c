-- A text that converts to the type, or NULL where TRY_CAST gives NULL.
CREATE OR REPLACE FUNCTION plport.try_cast(value text, type_name text) RETURNS text
LANGUAGE plpgsql STABLE STRICT AS $$
BEGIN
  IF type_name = 'boolean' THEN
    RETURN plport.to_bit(value);
  ELSIF btrim(value) = '' AND type_name IN ('smallint', 'integer', 'bigint', 'real', 'double precision') THEN
    RETURN '0';
  ELSIF type_name = 'uuid' THEN
    RETURN substring(lower(value) FROM '^\{?([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})');
  -- PostgreSQL also reads NaN, Infinity, 0x1F and 1_000, and an exponent in a decimal.
  ELSIF type_name ~ '^(smallint|integer|bigint|numeric)' AND value ~* '[a-z_]' OR type_name IN ('real', 'double precision') AND value ~* '[a-df-z_]' THEN
    RETURN NULL;
  END IF;
  EXECUTE format('SELECT $1::%s', type_name) USING value;
  RETURN value;
EXCEPTION
  WHEN data_exception THEN
    RETURN NULL;
END;
$$;
