-- Bytes read as an nvarchar: UTF-16, least significant first.
CREATE OR REPLACE FUNCTION plport.from_utf16(value bytea) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN unistr(regexp_replace(encode(plport.pad_binary(value, (length(value) + 1) / 2 * 2), 'hex'), '(..)(..)', '\\\2\1', 'g'));
