-- NULL for a text that is no date.
CREATE OR REPLACE FUNCTION plport.try_datetime(value text, field_order text) RETURNS timestamp
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  RETURN plport.to_datetime(value, field_order);
EXCEPTION
  WHEN data_exception THEN
    RETURN NULL;
END;
$$;
