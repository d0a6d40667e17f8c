-- A time in one of CONVERT's styles, which then write no date.
CREATE OR REPLACE FUNCTION plport.styled_time(value time, style integer, decimals integer) RETURNS text
LANGUAGE sql STABLE STRICT
RETURN CASE
  WHEN style IN (0, 100) THEN to_char(value, 'FMHH12:MIAM')
  WHEN style IN (9, 109) THEN to_char(value, 'FMHH12:MI:SS') || rtrim('.' || left(to_char(value, 'US"0"'), decimals), '.') || to_char(value, 'AM')
  WHEN style IN (8, 20, 24, 108, 120) THEN to_char(value, 'HH24:MI:SS')
  WHEN style = 22 THEN lpad(to_char(value, 'FMHH12:MI:SS AM'), 11)
  ELSE to_char(value, 'HH24:MI:SS') || rtrim('.' || left(to_char(value, 'US"0"'), decimals), '.')
END;
