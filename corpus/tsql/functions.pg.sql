CREATE OR REPLACE FUNCTION short_code(p_text citext)
RETURNS citext
LANGUAGE plpgsql STABLE
SET search_path = public, pg_temp
AS $$
BEGIN
  p_text := left(p_text, 30);
  RETURN left(upper(p_text), 3);
END;
$$;

SET client_min_messages = warning;
DROP TYPE IF EXISTS countdown_steps_row CASCADE;
RESET client_min_messages;

CREATE TYPE countdown_steps_row AS (
  step integer
);

CREATE OR REPLACE FUNCTION countdown(p_from integer)
RETURNS TABLE (step integer)
LANGUAGE plpgsql STABLE
SET search_path = public, pg_temp
AS $$
#variable_conflict use_column
DECLARE
  v_steps countdown_steps_row[] := '{}';
BEGIN
  WHILE p_from > 0 LOOP
    v_steps := array_append(v_steps, ROW(p_from)::countdown_steps_row);
    p_from := p_from - 1;
  END LOOP;
  RETURN QUERY SELECT * FROM unnest(v_steps) AS steps;
END;
$$;

CREATE OR REPLACE FUNCTION odd_steps(p_from integer)
RETURNS TABLE (step integer, half integer)
LANGUAGE sql STABLE
BEGIN ATOMIC
  SELECT step, step / 2 AS half FROM countdown(p_from) WHERE step % 2 = 1;
END;

SELECT short_code('lisbon'), step, half FROM odd_steps(4) ORDER BY step NULLS FIRST;
