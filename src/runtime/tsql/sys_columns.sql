-- The columns of tables and views.
CREATE OR REPLACE VIEW plport.sys_columns AS
SELECT attrelid::integer AS object_id, attrelid::integer AS id, attname::text::citext AS name
FROM pg_attribute WHERE attnum > 0 AND NOT attisdropped;
