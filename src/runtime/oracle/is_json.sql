-- IS JSON, which PostgreSQL has only from version 16.
CREATE OR REPLACE FUNCTION plport.is_json(value text) RETURNS boolean
LANGUAGE plpgsql IMMUTABLE STRICT AS $$
BEGIN
  RETURN value::json IS NOT NULL;
EXCEPTION
  WHEN data_exception THEN
    RETURN false;
END;
$$;
