-- DBMS_SQL.BIND_VARIABLE. The value is kept as a constant of its type.
CREATE OR REPLACE FUNCTION plport.sql_bind(cursor_number numeric, name text, value anyelement) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  PERFORM plport.set_sql_fact(cursor_number, 'binds', (plport.sql_fact(cursor_number, 'binds')::jsonb || jsonb_build_object(
    ':' || lower(ltrim(name, ':')),
    -- PostgreSQL reads a text with no type as the column beside it needs, as Oracle does.
    CASE WHEN pg_typeof(value) = 'text'::regtype THEN quote_nullable(value) ELSE format('(%L::%s)', value, pg_typeof(value)) END
  ))::text);
END;
$$;
