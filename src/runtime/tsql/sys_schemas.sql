-- The schemas, with public under the name dbo.
CREATE OR REPLACE VIEW plport.sys_schemas AS
SELECT oid::integer AS schema_id, CASE nspname WHEN 'public' THEN 'dbo' ELSE nspname::text END::citext AS name FROM pg_namespace;
