-- DBMS_SQL.CLOSE_CURSOR. It gives the new value of its variable.
CREATE OR REPLACE FUNCTION plport.sql_close(cursor_number numeric) RETURNS integer
LANGUAGE plpgsql AS $$
BEGIN
  PERFORM plport.sql_rewind(cursor_number);
  PERFORM plport.set_sql_fact(cursor_number, 'open', NULL);
  RETURN NULL;
END;
$$;
