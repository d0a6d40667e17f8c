-- The properties that tell what kind of object this is; NULL for any other.
CREATE OR REPLACE FUNCTION plport.objectproperty(object integer, property text) RETURNS integer
LANGUAGE sql STABLE
RETURN (
  SELECT (type::text = '{"isusertable": "U", "istable": "U", "isview": "V", "isprocedure": "P", "istrigger": "TR",
    "isforeignkey": "F", "isprimarykey": "PK", "isscalarfunction": "FN"}'::json ->> lower(property))::integer
  FROM plport.sys_objects WHERE object_id = object LIMIT 1
);
