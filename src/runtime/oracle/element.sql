-- An element of an associative array, which must exist.
CREATE OR REPLACE FUNCTION plport.element(collection jsonb, key text) RETURNS jsonb
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  IF collection ? key THEN
    RETURN nullif(collection -> key, 'null');
  END IF;
  RAISE no_data_found;
END;
$$;
