-- Bytes read as an nvarchar: UTF-16, least significant first. PostgreSQL's text cannot hold the zeros that pad them.
CREATE OR REPLACE FUNCTION plport.from_utf16(value bytea) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN unistr(replace(regexp_replace(encode(plport.pad_binary(value, (length(value) + 1) / 2 * 2), 'hex'), '(..)(..)', '\\\2\1', 'g'), '\0000', ''));
