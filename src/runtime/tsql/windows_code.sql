-- The code of a text's first character in Windows-1252. One that it lacks is a question mark.
CREATE OR REPLACE FUNCTION plport.windows_code(value text) RETURNS integer
LANGUAGE sql IMMUTABLE
RETURN CASE
  WHEN ascii(value) > 255 THEN coalesce(127 + nullif(strpos('€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ', left(value, 1)), 0), 63)
  ELSE nullif(ascii(value), 0)
END;
