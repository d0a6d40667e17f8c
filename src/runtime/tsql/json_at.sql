-- What a path leads to, spelled as the document spells it. Of equal keys the first counts, and a strict path must find something.
CREATE OR REPLACE FUNCTION plport.json_at(document text, path text) RETURNS json
LANGUAGE plpgsql IMMUTABLE STRICT AS $$
DECLARE
  part json := document;
  step text;
BEGIN
  FOREACH step IN ARRAY plport.json_steps(path) LOOP
    -- PostgreSQL's operator takes the last of equal keys, but is faster.
    IF json_typeof(part) = 'object' AND split_part(part::text, '"' || step || '"', 3) <> '' THEN
      part := (SELECT value FROM json_each(part) WHERE key = step LIMIT 1);
    ELSE
      part := part #> ARRAY[step];
    END IF;
  END LOOP;
  IF part IS NULL AND ltrim(path) ILIKE 'strict%' THEN
    RAISE no_sql_json_item USING MESSAGE = 'Property cannot be found on the specified JSON path.', DETAIL = 'Msg 13608, Level 16, State 1';
  END IF;
  RETURN part;
END;
$$;
