-- The rows of OPENJSON ... WITH: each element of an array, or the one object.
CREATE OR REPLACE FUNCTION plport.json_rows(document text, path text DEFAULT '$') RETURNS SETOF text
LANGUAGE sql IMMUTABLE
BEGIN ATOMIC
  SELECT element::text
  FROM plport.json_at(document, path) AS part,
    json_array_elements(CASE json_typeof(part) WHEN 'array' THEN part WHEN 'object' THEN json_build_array(part) END) AS element;
END;
