-- A table's index by its number in sys.indexes or in sysindexes.
CREATE OR REPLACE FUNCTION plport.numbered_index(table_id integer, index_number integer) RETURNS oid
LANGUAGE sql STABLE
RETURN (
  SELECT indexrelid FROM pg_index JOIN pg_class ON oid = indexrelid JOIN plport.old_indexes ON id = table_id AND name::text = relname
  WHERE indrelid = table_id::oid AND index_number IN (indid, indexrelid::integer)
);
