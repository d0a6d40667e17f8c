-- DBMS_UTILITY.COMMA_TO_TABLE, which takes only names.
CREATE OR REPLACE FUNCTION plport.listed_names(list text) RETURNS text[]
LANGUAGE plpgsql IMMUTABLE AS $$
DECLARE
  names CONSTANT text[] := regexp_split_to_array(list, ',(?=(?:[^"]*"[^"]*")*[^"]*$)');
BEGIN
  IF list IS NULL OR EXISTS (SELECT FROM unnest(names) AS name WHERE name !~ '^\s*(?:(?:"[^"]+"|[[:alpha:]][\w$#]*)[.@]?)+\s*$') THEN
    RAISE invalid_name USING MESSAGE = 'ORA-00931: missing identifier';
  END IF;
  RETURN names;
END;
$$;
