-- The name of a key column of an index, or NULL.
CREATE OR REPLACE FUNCTION plport.index_col(table_name text, index_number integer, place integer) RETURNS text
LANGUAGE sql
RETURN (
  SELECT plport.col_name(table_id, plport.indexkey_property(table_id, index_number, place, 'ColumnId'))
  FROM plport.object_id(table_name) AS table_id
);
