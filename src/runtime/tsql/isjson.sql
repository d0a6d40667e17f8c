-- 1 for a JSON object or array.
CREATE OR REPLACE FUNCTION plport.isjson(value text) RETURNS integer
LANGUAGE plpgsql IMMUTABLE STRICT AS $$
BEGIN
  RETURN (json_typeof(value::json) IN ('object', 'array'))::integer;
EXCEPTION
  WHEN data_exception THEN
    RETURN 0;
END;
$$;
