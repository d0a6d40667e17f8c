-- CLOSE, of a cursor that the end of a transaction may have closed already. Gives its name.
CREATE OR REPLACE FUNCTION plport.close_cursor(given refcursor) RETURNS refcursor
LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM pg_catalog.pg_cursors WHERE name = given::text) THEN
    CLOSE given;
  END IF;
  RETURN given;
END;
$$;
