-- FORMAT takes a time for a .NET TimeSpan: hh runs to 23, and a character that is not escaped or quoted gives NULL.
CREATE OR REPLACE FUNCTION plport.format_time(value time, pattern text) RETURNS text
LANGUAGE sql STABLE STRICT
RETURN plport.format_date_in(
  DATE '1900-01-01' + value,
  CASE
    WHEN pattern IN ('c', 't', 'T', '') THEN 'HH:mm:ss' || CASE WHEN to_char(value, 'US') = '000000' THEN '' ELSE '.fffffff' END
    WHEN pattern = 'g' THEN 'H:mm:ss.FFFFFFF'
    WHEN pattern = 'G' THEN '0:HH:mm:ss.fffffff'
    WHEN length(pattern) > 1 AND pattern ~ '^([dhmsfF%]|''[^'']*''|"[^"]*"|\\.)*$' THEN (
      SELECT string_agg(translate(field[1], CASE WHEN length(field[1]) = 1 THEN 'hd' ELSE '' END, 'H0'), '')
      FROM regexp_matches(pattern, '(''[^'']*''|"[^"]*"|\\.|.)', 'g') AS field
    )
  END,
  'en-US'
);
