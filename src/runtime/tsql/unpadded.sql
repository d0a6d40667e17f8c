-- SQL Server compares text without its trailing blanks, and without regard to case.
CREATE OR REPLACE FUNCTION plport.unpadded(value text) RETURNS citext
LANGUAGE sql IMMUTABLE RETURN rtrim(value)::citext;
