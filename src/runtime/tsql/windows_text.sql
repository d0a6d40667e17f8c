-- Bytes as Windows-1252 text, without the zeros that pad them, which PostgreSQL's text cannot hold.
CREATE OR REPLACE FUNCTION plport.windows_text(value bytea) RETURNS text
LANGUAGE sql STABLE
RETURN convert_from(decode(regexp_replace(encode(value, 'hex'), '00|(..)', '\1', 'g'), 'hex'), 'WIN1252');
