-- NULL for a text that is no datetimeoffset.
CREATE OR REPLACE FUNCTION plport.try_datetimeoffset(value text, field_order text) RETURNS timestamptz
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  RETURN plport.to_datetimeoffset(value, field_order);
EXCEPTION
  WHEN data_exception THEN
    RETURN NULL;
END;
$$;
