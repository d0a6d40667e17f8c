-- The members of an object or an array, with SQL Server's codes for their types.
CREATE OR REPLACE FUNCTION plport.openjson(document text, path text DEFAULT '$')
RETURNS TABLE (key text, value text, type integer)
LANGUAGE sql IMMUTABLE
BEGIN ATOMIC
  SELECT name, member #>> '{}', array_position(ARRAY['null', 'string', 'number', 'boolean', 'array', 'object'], json_typeof(member)) - 1
  FROM plport.json_at(document, path) AS part,
    LATERAL (
      SELECT * FROM json_each(CASE json_typeof(part) WHEN 'object' THEN part END)
      UNION ALL
      SELECT (place - 1)::text, element
      FROM json_array_elements(CASE json_typeof(part) WHEN 'array' THEN part END) WITH ORDINALITY AS elements (element, place)
    ) AS members (name, member);
END;
