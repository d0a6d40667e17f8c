-- INFORMATION_SCHEMA.PARAMETERS.
CREATE OR REPLACE VIEW plport.schema_parameters AS
SELECT plport.schema_label(nspname) AS specific_schema, proname::text::citext AS specific_name, name AS parameter_name,
  parameter_id AS ordinal_position, (CASE WHEN is_output THEN 'INOUT' ELSE 'IN' END)::citext AS parameter_mode,
  plport.type_name(user_type_id)::citext AS data_type
FROM plport.sys_parameters JOIN pg_proc ON pg_proc.oid = object_id::oid JOIN pg_namespace ON pg_namespace.oid = pronamespace;
