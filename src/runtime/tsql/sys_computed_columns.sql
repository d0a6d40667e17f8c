-- The generated columns.
CREATE OR REPLACE VIEW plport.sys_computed_columns AS
SELECT object_id, name, column_id, is_computed, true AS is_persisted, pg_get_expr(adbin, adrelid)::citext AS definition
FROM plport.sys_columns JOIN pg_attrdef ON adrelid = object_id::oid AND adnum = column_id
WHERE is_computed;
