-- A uniqueidentifier with its bytes in the order in which SQL Server compares them. An index on this serves such a sort.
CREATE OR REPLACE FUNCTION plport.guid_key(value uuid) RETURNS uuid
LANGUAGE sql IMMUTABLE
RETURN (right(value::text, 12) || regexp_replace(left(value::text, 23), '(..)(..)(..)(..)-(..)(..)-(..)(..)-(....)', '\9\8\7\6\5\4\3\2\1'))::uuid;
