-- DBMS_SQL.OPEN_CURSOR.
CREATE OR REPLACE FUNCTION plport.sql_open() RETURNS integer
LANGUAGE plpgsql AS $$
DECLARE
  cursor_number integer := 1;
BEGIN
  WHILE plport.sql_fact(cursor_number, 'open') IS NOT NULL LOOP
    cursor_number := cursor_number + 1;
  END LOOP;
  PERFORM plport.set_sql_fact(cursor_number, 'open', 'yes');
  RETURN cursor_number;
END;
$$;
