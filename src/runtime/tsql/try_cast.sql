-- A text that converts to the type, or NULL where TRY_CAST gives NULL.
CREATE OR REPLACE FUNCTION plport.try_cast(value text, type_name text) RETURNS text
LANGUAGE plpgsql STABLE STRICT AS $$
BEGIN
  IF type_name = 'boolean' THEN
    RETURN plport.to_bit(value);
  ELSIF btrim(value) = '' AND type_name IN ('smallint', 'integer', 'bigint', 'real', 'double precision') THEN
    RETURN '0';
  END IF;
  EXECUTE format('SELECT $1::%s', type_name) USING value;
  RETURN value;
EXCEPTION
  WHEN data_exception THEN
    RETURN NULL;
END;
$$;
