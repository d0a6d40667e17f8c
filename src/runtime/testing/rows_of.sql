-- The rows of a cursor, which is then closed, or the elements of a collection, as plport.expect_rows takes them.
CREATE OR REPLACE FUNCTION plport.rows_of(source refcursor) RETURNS json[]
LANGUAGE plpgsql STRICT AS $$
DECLARE
  fetched record;
  result json[] := '{}';
BEGIN
  LOOP
    FETCH source INTO fetched;
    EXIT WHEN NOT FOUND;
    result := result || to_json(fetched);
  END LOOP;
  CLOSE source;
  RETURN result;
END;
$$;

CREATE OR REPLACE FUNCTION plport.rows_of(source anyarray) RETURNS json[]
LANGUAGE sql STRICT AS $$ SELECT ARRAY(SELECT json_array_elements(to_json(source))) $$;
