-- The columns of tables and views.
CREATE OR REPLACE VIEW plport.sys_columns AS
SELECT attrelid::integer AS object_id, attrelid::integer AS id, attname::text::citext AS name,
  attnum::integer AS column_id, attnum::integer AS colid, atttypid::integer AS user_type_id, atttypid::integer AS system_type_id,
  NOT attnotnull AS is_nullable, attidentity <> '' AS is_identity, attgenerated <> '' AS is_computed,
  default_id AS default_object_id, default_id AS cdefault,
  coalesce(plport.column_length(attrelid, attnum), attlen) AS max_length, coalesce(plport.column_length(attrelid, attnum), attlen) AS length,
  coalesce(information_schema._pg_numeric_precision(atttypid, atttypmod), 0) AS precision,
  coalesce(information_schema._pg_numeric_scale(atttypid, atttypmod), 0) AS scale, (NOT attnotnull)::integer AS isnullable
FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid,
  coalesce((SELECT oid::integer FROM pg_attrdef WHERE adrelid = attrelid AND adnum = attnum AND attgenerated = ''), 0) AS default_id
WHERE attnum > 0 AND NOT attisdropped AND relkind IN ('r', 'p', 'v')
  AND relnamespace::regnamespace::text NOT IN ('pg_catalog', 'information_schema', 'plport');
