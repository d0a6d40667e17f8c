SET client_min_messages = warning;
CREATE SCHEMA IF NOT EXISTS plport;

-- The place of the nth occurrence, searching backwards from a negative start; or 0.
CREATE OR REPLACE FUNCTION plport.instr(value text, sought text, start numeric DEFAULT 1, nth numeric DEFAULT 1) RETURNS integer
LANGUAGE sql IMMUTABLE STRICT
RETURN CASE WHEN start = 1 AND nth = 1 THEN strpos(value, sought) ELSE coalesce(
  (
    SELECT place
    FROM generate_series(1, length(value)) AS place
    WHERE substr(value, place, length(sought)) = sought
      AND CASE WHEN start >= 1 THEN place >= trunc(start) WHEN start <= -1 THEN place <= length(value) + trunc(start) + 1 END
    ORDER BY place * sign(start)
    OFFSET trunc(nth) - 1 LIMIT 1
  ),
  0
) END;

-- A number as Oracle writes it: no trailing zeros, and no zero before the point.
CREATE OR REPLACE FUNCTION plport.number_text(value numeric) RETURNS text
LANGUAGE sql IMMUTABLE RETURN regexp_replace(trim_scale(value)::text, '^(-?)0\.', '\1.');

-- Oracle's match options as PostgreSQL's: a dot takes a line break only with n, and anchors see lines only with m.
CREATE OR REPLACE FUNCTION plport.pattern_flags(options text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN translate(coalesce(options, ''), 'nm', '') || CASE WHEN options ~ 'n' AND options ~ 'm' THEN 'w' WHEN options ~ 'n' THEN 's' WHEN options ~ 'm' THEN 'n' ELSE 'p' END;

-- REGEXP_SUBSTR.
CREATE OR REPLACE FUNCTION plport.pattern_substr(
  value text, pattern text, start integer DEFAULT 1, nth integer DEFAULT 1, options text DEFAULT NULL, part integer DEFAULT 0
) RETURNS text
LANGUAGE sql IMMUTABLE RETURN nullif(regexp_substr(value, pattern, start, nth, plport.pattern_flags(options), part), '');

-- RR and RRRR read a year of two digits as 1950 to 2049. `written` is the text that was read.
CREATE OR REPLACE FUNCTION plport.with_century(value timestamp, written text) RETURNS timestamp
LANGUAGE sql IMMUTABLE
RETURN value + INTERVAL '1 year' * CASE
  WHEN strpos(written, lpad(extract(year FROM value)::text, 4, '0')) > 0 THEN 0
  ELSE 1950 + (extract(year FROM value) + 50) % 100 - extract(year FROM value)
END;

RESET client_min_messages;

SELECT
  to_char(
    plport.with_century(to_timestamp('01-JAN-60', 'DD-MON-YY')::timestamp, '01-JAN-60'),
    'YYYY'
  ),
  to_char(
    plport.with_century(to_timestamp('2060-01-01', 'YYYY-MM-DD')::timestamp, '2060-01-01'),
    'YYYY'
  );
SELECT
  plport.number_text(coalesce(stddev(3), var_pop(3))),
  plport.instr('banana', 'a', -2),
  plport.pattern_substr('a1b22', '\d+', 1, 2),
  coalesce(CASE WHEN NULL IS NOT NULL THEN greatest(1, NULL) END, 9);
