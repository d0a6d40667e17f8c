-- The indexes, each with the number of its table.
CREATE OR REPLACE VIEW plport.sys_indexes AS
SELECT indrelid::integer AS object_id, indrelid::integer AS id, relname::text::citext AS name
FROM pg_index JOIN pg_class ON pg_class.oid = indexrelid;
