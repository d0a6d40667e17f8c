-- DBMS_SQL.TO_REFCURSOR, which closes the numbered cursor.
CREATE OR REPLACE FUNCTION plport.sql_refcursor(cursor_number numeric) RETURNS refcursor
LANGUAGE plpgsql AS $$
DECLARE
  result refcursor;
BEGIN
  OPEN result FOR EXECUTE plport.sql_text(cursor_number);
  PERFORM plport.sql_close(cursor_number);
  RETURN result;
END;
$$;
