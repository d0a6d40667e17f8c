-- JSON_VALUE: NULL for an object or an array.
CREATE OR REPLACE FUNCTION plport.json_scalar_at(document text, path text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN (SELECT part #>> '{}' FROM plport.json_at(document, path) AS part WHERE json_typeof(part) NOT IN ('object', 'array'));
