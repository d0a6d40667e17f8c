-- DBMS_SQL.FETCH_ROWS, and EXECUTE_AND_FETCH.
CREATE OR REPLACE FUNCTION plport.sql_fetch(cursor_number numeric, executes boolean DEFAULT FALSE) RETURNS integer
LANGUAGE plpgsql AS $$
DECLARE
  portal refcursor;
  fetched text[];
BEGIN
  IF executes THEN
    PERFORM plport.sql_execute(cursor_number);
  END IF;
  portal := plport.sql_fact(cursor_number, 'portal');
  FETCH portal INTO fetched;
  IF NOT FOUND THEN
    RETURN 0;
  END IF;
  PERFORM
    plport.set_sql_fact(cursor_number, 'row', fetched::text),
    plport.set_sql_fact(cursor_number, 'count', (plport.sql_fact(cursor_number, 'count')::integer + 1)::text);
  RETURN 1;
END;
$$;
