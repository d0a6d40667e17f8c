-- pgcrypto's name for a cipher of DBMS_CRYPTO, whose number is the sum of an algorithm, a chaining and a padding.
CREATE OR REPLACE FUNCTION plport.cipher_name(number integer) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN concat(
  CASE WHEN number & 255 = 1 THEN 'des' WHEN number & 255 = 3 THEN '3des' WHEN number & 255 IN (6, 7, 8) THEN 'aes' ELSE 'unknown' END,
  CASE number & 3840 WHEN 256 THEN '-cbc' WHEN 768 THEN '-ecb' ELSE '-unknown' END,
  CASE number & 61440 WHEN 4096 THEN '/pad:pkcs' WHEN 8192 THEN '/pad:none' ELSE '/pad:unknown' END
);
