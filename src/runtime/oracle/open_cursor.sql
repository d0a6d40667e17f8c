-- CURSOR(query) as an argument: an open cursor on the converted query.
CREATE OR REPLACE FUNCTION plport.open_cursor(query text) RETURNS refcursor
LANGUAGE plpgsql AS $$
DECLARE
  opened refcursor;
BEGIN
  OPEN opened FOR EXECUTE query;
  RETURN opened;
END;
$$;
