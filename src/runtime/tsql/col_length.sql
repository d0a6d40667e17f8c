-- The size of a column, -1 for one that varies, or NULL if there is no such column.
CREATE OR REPLACE FUNCTION plport.col_length(table_name text, column_name text) RETURNS integer
LANGUAGE sql
RETURN (SELECT attlen FROM pg_attribute WHERE attrelid = plport.object_id(table_name) AND attname = lower(column_name));
