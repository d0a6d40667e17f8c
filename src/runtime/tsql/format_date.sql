-- .NET's standard and custom date formats, in US English.
CREATE OR REPLACE FUNCTION plport.format_date(value timestamp, pattern text) RETURNS text
LANGUAGE sql STABLE STRICT
RETURN (
  SELECT string_agg(
    CASE
      WHEN field[1] ~ '^[fF]' THEN left(to_char(value, 'US"0"'), length(field[1]))
      WHEN field[1] ~ '^["'']' THEN btrim(field[1], left(field[1], 1))
      ELSE coalesce(
        to_char(
          value,
          '{"yyyy": "YYYY", "yy": "YY", "MMMM": "FMMonth", "MMM": "Mon", "MM": "MM", "M": "FMMM", "dddd": "FMDay", "ddd": "Dy",
            "dd": "DD", "d": "FMDD", "HH": "HH24", "H": "FMHH24", "hh": "HH12", "h": "FMHH12", "mm": "MI", "m": "FMMI",
            "ss": "SS", "s": "FMSS", "tt": "AM"}'::json ->> field[1]
        ),
        regexp_replace(field[1], '^[\\%]', '')
      )
    END,
    '' ORDER BY place
  )
  FROM regexp_matches(
    coalesce(
      '{"d": "M/d/yyyy", "D": "dddd, MMMM d, yyyy", "f": "dddd, MMMM d, yyyy h:mm tt", "F": "dddd, MMMM d, yyyy h:mm:ss tt",
        "U": "dddd, MMMM d, yyyy h:mm:ss tt", "g": "M/d/yyyy h:mm tt", "G": "M/d/yyyy h:mm:ss tt", "m": "MMMM d", "M": "MMMM d",
        "o": "yyyy-MM-ddTHH:mm:ss.fffffff", "O": "yyyy-MM-ddTHH:mm:ss.fffffff", "s": "yyyy-MM-ddTHH:mm:ss", "t": "h:mm tt",
        "r": "ddd, dd MMM yyyy HH:mm:ss ''GMT''", "R": "ddd, dd MMM yyyy HH:mm:ss ''GMT''", "T": "h:mm:ss tt",
        "u": "yyyy-MM-dd HH:mm:ssZ", "y": "MMMM yyyy", "Y": "MMMM yyyy", "c": "HH:mm:ss"}'::json ->> pattern,
      pattern
    ),
    '(y+|M+|d+|H+|h+|m+|s+|t+|[fF]+|''[^'']*''|"[^"]*"|\\.|.)',
    'g'
  ) WITH ORDINALITY AS fields (field, place)
);
