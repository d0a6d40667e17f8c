-- DBMS_SQL.PARSE, which runs a definition at once, and finds the faults of a query.
CREATE OR REPLACE FUNCTION plport.sql_parse(cursor_number numeric, statement text) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  verb CONSTANT text := upper(substring(statement FROM '^(?:\s|\(|--[^\n]*\n|/\*(?:[^*]|\*(?!/))*\*/)*(\w+)'));
  kind CONSTANT text := CASE
    WHEN verb IN ('SELECT', 'WITH', 'VALUES') THEN 'query'
    WHEN verb IN ('INSERT', 'UPDATE', 'DELETE', 'MERGE', 'DO', 'CALL', 'LOCK') THEN 'write'
    ELSE 'definition'
  END;
BEGIN
  PERFORM plport.sql_rewind(cursor_number);
  PERFORM
    plport.set_sql_fact(cursor_number, 'text', statement),
    plport.set_sql_fact(cursor_number, 'kind', kind),
    plport.set_sql_fact(cursor_number, 'binds', '{}');
  IF kind = 'definition' THEN
    EXECUTE statement;
  ELSIF kind = 'query' AND statement !~ '[^:]:\w' THEN
    EXECUTE 'EXPLAIN ' || statement;
  END IF;
END;
$$;
