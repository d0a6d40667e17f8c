-- DBMS_SQL.COLUMN_VALUE: a value in PostgreSQL's own form, or in Oracle's where it is read as text.
CREATE OR REPLACE FUNCTION plport.sql_column(cursor_number numeric, place integer, as_text boolean DEFAULT FALSE) RETURNS text
LANGUAGE plpgsql STABLE AS $$
DECLARE
  value CONSTANT text := (plport.sql_fact(cursor_number, 'row')::text[])[place];
BEGIN
  RETURN CASE CASE WHEN as_text THEN (plport.sql_fact(cursor_number, 'types')::integer[])[place] END
    WHEN 2 THEN plport.number_text(value::numeric)
    WHEN 12 THEN plport.default_date_text(value::timestamp, 'nls_date_format')
    WHEN 113 THEN upper(substr(value, 3))
    ELSE value
  END;
END;
$$;
