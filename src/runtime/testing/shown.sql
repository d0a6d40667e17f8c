-- A value in the message of a failure.
CREATE OR REPLACE FUNCTION plport.shown(value anyelement) RETURNS text
LANGUAGE sql STABLE AS $$
SELECT CASE
  WHEN value::text IS NULL THEN 'NULL'
  WHEN pg_typeof(value)::text ~ '(text|character|character varying)$' THEN '''' || value::text || ''''
  ELSE value::text
END
$$;
