-- A date in one of CONVERT's styles, with so many decimals. Style -1 is the plain form of a time.
CREATE OR REPLACE FUNCTION plport.styled_date(value timestamp, style integer, decimals integer) RETURNS text
LANGUAGE sql STABLE STRICT
RETURN (
  SELECT
    CASE
      WHEN style = -1 THEN to_char(value, 'HH24:MI:SS') || point
      WHEN style IN (0, 100) THEN stamp || to_char(value, 'AM')
      WHEN style IN (9, 109) THEN stamp || to_char(value, ':SS') || colon || to_char(value, 'AM')
      WHEN style IN (13, 113) THEN to_char(value, 'DD Mon YYYY HH24:MI:SS') || colon
      WHEN style IN (14, 114) THEN to_char(value, 'HH24:MI:SS') || colon
      WHEN style IN (8, 24, 108) THEN to_char(value, 'HH24:MI:SS')
      WHEN style IN (20, 120) THEN to_char(value, 'YYYY-MM-DD HH24:MI:SS')
      WHEN style IN (21, 25, 121) THEN to_char(value, 'YYYY-MM-DD HH24:MI:SS') || point
      WHEN style = 22 THEN to_char(value, 'MM/DD/YY ') || lpad(to_char(value, 'FMHH12'), 2) || to_char(value, ':MI:SS AM')
      WHEN style = 23 THEN to_char(value, 'YYYY-MM-DD')
      WHEN style IN (126, 127) THEN to_char(value, 'YYYY-MM-DD"T"HH24:MI:SS') || CASE WHEN point ~ '[1-9]' THEN point ELSE '' END
      ELSE to_char(
        value,
        replace(
          (ARRAY['MM/DD/y', 'y.MM.DD', 'DD/MM/y', 'DD.MM.y', 'DD-MM-y', 'DD Mon y', 'Mon DD, y', '', '', 'MM-DD-y', 'y/MM/DD', 'yMMDD'])[style % 100],
          'y',
          CASE WHEN style > 100 THEN 'YYYY' ELSE 'YY' END
        )
      )
    END
  FROM rtrim('.' || left(to_char(value, 'US"0"'), decimals), '.') AS point,
    replace(point, '.', CASE decimals WHEN 3 THEN ':' ELSE '.' END) AS colon,
    concat(to_char(value, 'Mon '), lpad(to_char(value, 'FMDD'), 2), to_char(value, ' YYYY '), lpad(to_char(value, 'FMHH12'), 2), to_char(value, ':MI')) AS stamp
);
