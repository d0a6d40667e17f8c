-- SQL Server stores the first three groups of a uniqueidentifier with the least significant byte first.
CREATE OR REPLACE FUNCTION plport.guid_order(value bytea) RETURNS bytea
LANGUAGE sql IMMUTABLE
RETURN decode(regexp_replace(encode(value, 'hex'), '^(..)(..)(..)(..)(..)(..)(..)(..)', '\4\3\2\1\6\5\8\7'), 'hex');
