-- The converted text of each view and routine.
CREATE OR REPLACE VIEW plport.sys_sql_modules AS
SELECT object_id, (CASE type WHEN 'V' THEN pg_get_viewdef(object_id::oid) ELSE pg_get_functiondef(object_id::oid) END)::citext AS definition
FROM plport.sys_objects WHERE type IN ('V', 'P', 'FN', 'IF');
