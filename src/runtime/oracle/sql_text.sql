-- The statement of a cursor of DBMS_SQL, with its values in the places of their names.
CREATE OR REPLACE FUNCTION plport.sql_text(cursor_number numeric) RETURNS text
LANGUAGE sql STABLE
RETURN (
  SELECT string_agg(
    CASE WHEN part[1] ~ '^:\w' THEN coalesce(binds ->> lower(part[1]), 'NULL') ELSE part[1] END, '' ORDER BY place
  )
  FROM CAST(plport.sql_fact(cursor_number, 'binds') AS jsonb) AS binds,
    regexp_matches(
      plport.sql_fact(cursor_number, 'text'), '''[^'']*''|"[^"]*"|--[^\n]*|/\*(?:[^*]|\*(?!/))*\*/|::|:[\w$#]+|[^-/''":]+|.', 'g'
    ) WITH ORDINALITY AS parts (part, place)
);
