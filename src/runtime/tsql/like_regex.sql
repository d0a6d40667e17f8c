-- A LIKE pattern, which may hold [...] classes, as a regular expression.
CREATE OR REPLACE FUNCTION plport.like_regex(pattern text, escape_character text DEFAULT '') RETURNS text
LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
  result text := '^';
  letter text;
  in_class boolean := false;
  escaped boolean := false;
BEGIN
  FOREACH letter IN ARRAY string_to_array(pattern, NULL) LOOP
    IF letter = escape_character AND NOT escaped THEN
      escaped := true;
      CONTINUE;
    END IF;
    result := result || CASE
      WHEN escaped THEN regexp_replace(letter, '\W', '\\\&')
      WHEN in_class THEN CASE WHEN letter IN ('\', '[') THEN '\' || letter ELSE letter END
      WHEN letter = '%' THEN '.*'
      WHEN letter = '_' THEN '.'
      WHEN letter = '[' THEN '['
      ELSE regexp_replace(letter, '[\\^$.*+?(){}|\]]', '\\\&')
    END;
    in_class := CASE WHEN escaped THEN in_class WHEN in_class THEN letter <> ']' ELSE letter = '[' END;
    escaped := false;
  END LOOP;
  -- A class that is empty or is never closed matches nothing.
  RETURN CASE WHEN in_class OR result ~ '(?<!\\)\[\^?\]' THEN '$a' ELSE result || ' *$' END;
END;
$$;
