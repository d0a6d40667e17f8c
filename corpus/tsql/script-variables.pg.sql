-- line 1: note PL2300
-- line 2: note PL3400
-- :setvar Greeting "good day"

CREATE OR REPLACE FUNCTION greet()
RETURNS TABLE (greeting citext)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
#variable_conflict use_column
BEGIN
  RETURN QUERY SELECT 'good day'::citext AS greeting;
END;
$$;

SELECT * FROM greet();

DO $$
DECLARE
  v_sum integer;
  v_n integer;
  v_total integer;
  v_half integer;
BEGIN
  v_n := 9;
  v_total := v_sum;
  v_half := v_n / 2;
  v_total := v_n + v_half;
  v_sum := v_total;
  RAISE NOTICE '%', coalesce(v_sum::text, '');
END;
$$;
