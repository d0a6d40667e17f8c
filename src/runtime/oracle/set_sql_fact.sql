-- Changes what is known of a cursor of DBMS_SQL, which must be open.
CREATE OR REPLACE FUNCTION plport.set_sql_fact(cursor_number numeric, fact text, value text) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  IF fact <> 'open' AND plport.sql_fact(cursor_number, 'open') IS NULL THEN
    RAISE invalid_cursor_name USING MESSAGE = 'ORA-01001: invalid cursor';
  END IF;
  PERFORM set_config(concat('plport.sql_', trunc(cursor_number), '_', fact), coalesce(value, ''), FALSE);
END;
$$;
