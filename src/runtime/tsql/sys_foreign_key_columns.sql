-- The pairs of columns of each foreign key.
CREATE OR REPLACE VIEW plport.sys_foreign_key_columns AS
SELECT oid::integer AS constraint_object_id, place::integer AS constraint_column_id, conrelid::integer AS parent_object_id,
  own::integer AS parent_column_id, confrelid::integer AS referenced_object_id, referenced::integer AS referenced_column_id
FROM pg_constraint, unnest(conkey, confkey) WITH ORDINALITY AS pairs (own, referenced, place)
WHERE contype = 'f';
