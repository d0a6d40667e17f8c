-- DBMS_SQL.EXECUTE. A query is opened to give each row as an array of texts.
CREATE OR REPLACE FUNCTION plport.sql_execute(cursor_number numeric) RETURNS integer
LANGUAGE plpgsql AS $$
DECLARE
  kind CONSTANT text := plport.sql_fact(cursor_number, 'kind');
  portal refcursor;
  types integer[];
  written integer := 0;
BEGIN
  PERFORM plport.sql_rewind(cursor_number);
  IF kind = 'write' THEN
    EXECUTE plport.sql_text(cursor_number);
    GET DIAGNOSTICS written = ROW_COUNT;
    PERFORM plport.set_sql_fact(cursor_number, 'count', written::text);
  ELSIF kind = 'query' THEN
    types := ARRAY(SELECT col_type FROM unnest(plport.sql_columns(cursor_number)));
    OPEN portal FOR EXECUTE (
      SELECT format(
        E'SELECT ARRAY[%s] FROM (%s\n) AS query (%s)',
        string_agg(format('CASE WHEN c%1$s IS DISTINCT FROM NULL THEN concat(c%1$s) END', place), ', '),
        plport.sql_text(cursor_number),
        string_agg('c' || place, ', ')
      )
      FROM generate_subscripts(types, 1) AS place
    );
    PERFORM plport.set_sql_fact(cursor_number, 'portal', portal::text), plport.set_sql_fact(cursor_number, 'types', types::text);
  END IF;
  RETURN written;
END;
$$;
