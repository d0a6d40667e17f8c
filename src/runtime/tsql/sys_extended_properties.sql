-- The descriptions of tables, views and columns, which are the only extended properties that are kept.
CREATE OR REPLACE VIEW plport.sys_extended_properties AS
SELECT 1 AS class, 'OBJECT_OR_COLUMN'::citext AS class_desc, objoid::integer AS major_id, objsubid AS minor_id,
  'MS_Description'::citext AS name, description::citext AS value
FROM pg_description WHERE classoid = 'pg_class'::regclass;
