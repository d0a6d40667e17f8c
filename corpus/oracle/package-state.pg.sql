-- line 8: warning PL4615
-- line 17: note PL2110
CREATE SCHEMA IF NOT EXISTS till;

CREATE OR REPLACE FUNCTION till.cash()
RETURNS numeric
LANGUAGE sql STABLE
AS $$
  SELECT substr(
    nullif(coalesce(nullif(current_setting('till.cash', TRUE), ''), '=' || 10::numeric), '-'),
    2
  )::numeric;
$$;

CREATE OR REPLACE FUNCTION till.set_cash_value(new_value numeric)
RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM set_config('till.cash', coalesce('=' || new_value, '-'), FALSE);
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
  v_caught plport.error;
BEGIN
  <<try>>
  BEGIN
    BEGIN
      CALL till.pay(9.5, rest);
    EXCEPTION
      WHEN SQLSTATE 'U0042' THEN
        GET STACKED DIAGNOSTICS
          v_caught.state = RETURNED_SQLSTATE, v_caught.message = MESSAGE_TEXT,
          v_caught.context = PG_EXCEPTION_CONTEXT;
        EXIT try;
    END;
    RAISE NOTICE '%', concat(plport.number_text(rest));
    BEGIN
      CALL till.pay(amount => 1, remaining => rest);
    EXCEPTION
      WHEN SQLSTATE 'U0042' THEN
        GET STACKED DIAGNOSTICS
          v_caught.state = RETURNED_SQLSTATE, v_caught.message = MESSAGE_TEXT,
          v_caught.context = PG_EXCEPTION_CONTEXT;
    END;
  END try;
  IF v_caught.state IS NOT NULL THEN
    RAISE NOTICE '%', plport.sqlerrm(v_caught.state, v_caught.message, v_caught.context);
  END IF;
END;
$$;
