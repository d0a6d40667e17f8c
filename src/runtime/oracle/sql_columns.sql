-- DBMS_SQL.DESCRIBE_COLUMNS. PostgreSQL tells the names and the types of a query's columns, and not their sizes.
CREATE OR REPLACE FUNCTION plport.sql_columns(cursor_number numeric) RETURNS plport.column_description[]
LANGUAGE plpgsql AS $$
DECLARE
  no_rows CONSTANT text := format(E'(SELECT) AS one_row LEFT JOIN (SELECT * FROM (%s\n) AS query LIMIT 0) AS query', plport.sql_text(cursor_number));
  names text[];
  types text[];
BEGIN
  EXECUTE format('SELECT ARRAY(SELECT json_object_keys(row_to_json(nulls))) FROM (SELECT query.* FROM %s ON TRUE) AS nulls', no_rows)
  INTO names;
  EXECUTE (
    SELECT format('SELECT ARRAY[%s] FROM %s (%s) ON TRUE', string_agg('pg_typeof(c' || place || ')::text', ', '), no_rows, string_agg('c' || place, ', '))
    FROM generate_subscripts(names, 1) AS place
  ) INTO types;
  RETURN ARRAY(
    SELECT ROW(
      code, CASE code WHEN 2 THEN 22 WHEN 12 THEN 7 ELSE 4000 END, upper(name), length(name), NULL, 0, 0, CASE code WHEN 2 THEN -127 ELSE 0 END,
      CASE WHEN code IN (1, 96) THEN 873 ELSE 0 END, (code IN (1, 96))::integer, TRUE, NULL, 0
    )::plport.column_description
    FROM unnest(names, types) AS columns (name, type),
      CAST(coalesce('{"numeric": 2, "integer": 2, "bigint": 2, "timestamp without time zone": 12, "date": 12, "character": 96, "real": 100,
        "double precision": 101, "xml": 109, "bytea": 113, "timestamp with time zone": 181, "interval": 183}'::json ->> type, '1') AS integer) AS code
  );
END;
$$;
