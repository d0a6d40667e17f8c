-- The inverse of guid_key.
CREATE OR REPLACE FUNCTION plport.guid_of_key(key uuid) RETURNS uuid
LANGUAGE sql IMMUTABLE STRICT
RETURN (
  regexp_replace(right(key::text, 22), '(....)-(..)(..)-(..)(..)(..)(..)(..)(..)', '\9\8\7\6\5\4\3\2\1') || left(key::text, 13)
)::uuid;
