-- INFORMATION_SCHEMA.COLUMNS.
CREATE OR REPLACE VIEW plport.schema_columns AS
SELECT table_catalog::text::citext, plport.schema_label(table_schema) AS table_schema, table_name::text::citext, column_name::text::citext,
  column_default::text::citext, is_nullable::text::citext, ordinal_position::integer, numeric_precision::integer, numeric_scale::integer,
  plport.type_name(format('%I.%I', udt_schema, udt_name)::regtype::integer)::citext AS data_type,
  plport.column_length(format('%I.%I', table_schema, table_name)::regclass, ordinal_position) AS character_maximum_length,
  plport.column_length(format('%I.%I', table_schema, table_name)::regclass, ordinal_position) AS character_octet_length,
  (CASE udt_name WHEN 'citext' THEN 'SQL_Latin1_General_CP1_CI_AS' WHEN 'varchar' THEN 'SQL_Latin1_General_CP1_CS_AS' END)::citext AS collation_name,
  (CASE WHEN udt_name IN ('citext', 'varchar') THEN 'UNICODE' END)::citext AS character_set_name,
  datetime_precision::integer, numeric_precision_radix::integer, domain_name::text::citext
FROM information_schema.columns
WHERE table_schema NOT IN ('pg_catalog', 'information_schema', 'plport') AND table_schema NOT LIKE 'pg\_temp%';
