-- JSON_QUERY: NULL for anything but an object or an array.
CREATE OR REPLACE FUNCTION plport.json_part_at(document text, path text DEFAULT '$') RETURNS text
LANGUAGE sql IMMUTABLE
RETURN (SELECT part::text FROM plport.json_at(document, path) AS part WHERE json_typeof(part) IN ('object', 'array'));
