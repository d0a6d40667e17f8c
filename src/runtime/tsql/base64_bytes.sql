-- BASE64_DECODE, which takes either alphabet, with or without the padding.
CREATE OR REPLACE FUNCTION plport.base64_bytes(value text) RETURNS bytea
LANGUAGE sql IMMUTABLE STRICT
RETURN (SELECT decode(rpad(digits, (length(digits) + 3) / 4 * 4, '='), 'base64') FROM translate(value, E'-_= \t\r\n', '+/') AS digits);
