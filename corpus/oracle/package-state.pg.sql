-- line 8: warning PL2202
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

-- Oracle's message for the commonest errors; PostgreSQL's own after the number for the rest.
CREATE OR REPLACE FUNCTION plport.sqlerrm(state text, message text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN CASE plport.sqlcode(state)
  WHEN 1 THEN 'User-Defined Exception'
  WHEN 100 THEN 'ORA-01403: no data found'
  WHEN -1422 THEN 'ORA-01422: exact fetch returns more than requested number of rows'
  WHEN -1476 THEN 'ORA-01476: divisor is equal to zero'
  ELSE 'ORA-' || lpad((-plport.sqlcode(state))::text, 5, '0') || ': ' || message
END;

RESET client_min_messages;

CREATE SCHEMA IF NOT EXISTS till;

CREATE OR REPLACE FUNCTION till.cash()
RETURNS numeric
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN CASE left(current_setting('till.cash', TRUE), 1)
    WHEN '=' THEN substr(current_setting('till.cash', TRUE), 2)::numeric
    WHEN '-' THEN NULL
    ELSE 10::numeric
  END;
END;
$$;

CREATE OR REPLACE FUNCTION till.set_cash_value(new_value numeric)
RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM set_config('till.cash', coalesce('=' || new_value::numeric::text, '-'), FALSE);
END;
$$;

CREATE OR REPLACE PROCEDURE till.pay(amount numeric, OUT remaining numeric)
LANGUAGE plpgsql
AS $$
BEGIN
  IF amount > till.cash() THEN
    RAISE EXCEPTION USING
      ERRCODE = 'U0042',
      MESSAGE = concat('only ', plport.number_text(till.cash()));
  END IF;
  PERFORM till.set_cash_value(till.cash() - amount);
  remaining := till.cash();
END;
$$;

DO $$
DECLARE
  rest numeric;
BEGIN
  CALL till.pay(9.5, rest);
  RAISE NOTICE '%', concat(plport.number_text(rest));
  CALL till.pay(amount => 1, remaining => rest);
EXCEPTION
  WHEN SQLSTATE 'U0042' THEN
    RAISE NOTICE '%', plport.sqlerrm(SQLSTATE, SQLERRM);
END;
$$;
