-- NULLIF of texts, for which trailing blanks do not count. It works its value out once.
CREATE OR REPLACE FUNCTION plport.nullif_text(value text, other text, ignores_case boolean DEFAULT true) RETURNS text
LANGUAGE plpgsql IMMUTABLE AS $$
BEGIN
  IF rtrim(value) = rtrim(other) OR ignores_case AND lower(rtrim(value)) = lower(rtrim(other)) THEN
    RETURN NULL;
  END IF;
  RETURN value;
END;
$$;
