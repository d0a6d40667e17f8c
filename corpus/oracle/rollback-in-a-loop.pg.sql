-- line 8: note PL2120
-- line 11: warning PL2124
SET client_min_messages = warning;
CREATE SCHEMA IF NOT EXISTS plport;

-- A number as Oracle writes it: no trailing zeros, and no zero before the point.
CREATE OR REPLACE FUNCTION plport.number_text(value numeric) RETURNS text
LANGUAGE sql IMMUTABLE RETURN regexp_replace(trim_scale(value)::text, '^(-?)0\.', '\1.');

-- Oracle's number for an error. U0nnn is the application error -20nnn, and UXnnn a declared exception.
CREATE OR REPLACE FUNCTION plport.sqlcode(state text) RETURNS integer
LANGUAGE sql IMMUTABLE
RETURN CASE
  WHEN state LIKE 'U0%' THEN -20000 - right(state, 3)::integer
  WHEN state LIKE 'UX%' THEN 1
  ELSE coalesce(
    '{"P0002": 100, "P0003": -1422, "23505": -1, "22012": -1476, "22P02": -1722, "22001": -6502, "22003": -6502, "22000": -6502, "23502": -1400,
      "23503": -2291, "23514": -2290, "21000": -1427, "20000": -6592, "34000": -1001, "22004": -1001, "42P03": -6511, "42P01": -942,
      "55P03": -54, "40P01": -60, "2202E": -6533, "22007": -1858, "22008": -1847, "42P07": -955}'::json ->> state,
    '-600'
  )::integer
END;

RESET client_min_messages;

-- Each pass commits its own work or rolls it back.
CREATE TABLE shares (
  part integer,
  amount numeric
);

DO $$
BEGIN
  FOR divisor IN REVERSE 1 .. -1 LOOP
    BEGIN
      INSERT INTO shares VALUES (divisor, 0);
      UPDATE shares SET amount = 6::numeric / divisor WHERE part = divisor;
    EXCEPTION
      WHEN division_by_zero THEN
        RAISE NOTICE '%', plport.sqlcode(SQLSTATE)::text;
    END;
  END LOOP;
END;
$$;

SELECT part, plport.number_text(amount) FROM shares ORDER BY part;
