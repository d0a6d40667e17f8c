-- Forgets the rows that a cursor of DBMS_SQL has given.
CREATE OR REPLACE FUNCTION plport.sql_rewind(cursor_number numeric) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  PERFORM plport.close_cursor(plport.sql_fact(cursor_number, 'portal')::refcursor);
  PERFORM plport.set_sql_fact(cursor_number, 'portal', NULL), plport.set_sql_fact(cursor_number, 'count', '0');
END;
$$;
