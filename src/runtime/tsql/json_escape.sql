-- The inside of a JSON string, with the slash escaped as SQL Server does.
CREATE OR REPLACE FUNCTION plport.json_escape(value text) RETURNS text
LANGUAGE sql STABLE RETURN replace(left(substr(to_json(value)::text, 2), -1), '/', '\/');
