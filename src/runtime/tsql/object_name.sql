-- The name of the object with this number, in lower case.
CREATE OR REPLACE FUNCTION plport.object_name(object integer) RETURNS text
LANGUAGE sql STABLE RETURN (SELECT name::text FROM plport.sys_objects WHERE object_id = object LIMIT 1);
