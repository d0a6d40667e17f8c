-- ColumnId or IsDescending of a key column of an index, or NULL.
CREATE OR REPLACE FUNCTION plport.indexkey_property(table_id integer, index_number integer, place integer, property text) RETURNS integer
LANGUAGE sql STABLE
RETURN (
  SELECT CASE lower(property) WHEN 'columnid' THEN indkey[place - 1] WHEN 'isdescending' THEN indoption[place - 1] & 1 END
  FROM pg_index WHERE indexrelid = plport.numbered_index(table_id, index_number) AND place <= indnkeyatts
);
