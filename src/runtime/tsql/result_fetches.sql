-- The statements that print and close the result sets left open as cursors, oldest first, for psql's \gexec.
CREATE OR REPLACE FUNCTION plport.result_fetches() RETURNS SETOF text
LANGUAGE sql
BEGIN ATOMIC
  SELECT format(command, name)
  FROM pg_cursors, unnest(ARRAY['FETCH ALL FROM %I', 'CLOSE %I']) WITH ORDINALITY AS commands (command, step)
  WHERE name LIKE '<unnamed portal %'
  ORDER BY substring(name FROM '\d+')::bigint, step;
END;
