CREATE OR REPLACE FUNCTION short_code(p_text citext)
RETURNS citext
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  p_text := left(p_text, 30);
  RETURN left(upper(p_text), 3);
END;
$$;

CREATE OR REPLACE FUNCTION countdown(p_from integer)
RETURNS TABLE (step integer)
LANGUAGE plpgsql
AS $$
#variable_conflict use_column
BEGIN
  CREATE TEMPORARY TABLE tmp_countdown_steps (
    step integer
  );
  WHILE p_from > 0 LOOP
    INSERT INTO tmp_countdown_steps VALUES (p_from);
    p_from := p_from - 1;
  END LOOP;
  RETURN QUERY SELECT * FROM tmp_countdown_steps;
  DROP TABLE tmp_countdown_steps;
  RETURN;
END;
$$;

CREATE OR REPLACE FUNCTION odd_steps(p_from integer)
RETURNS TABLE (step integer, half integer)
LANGUAGE sql STABLE
AS $$
  SELECT step, step / 2 AS half FROM countdown(p_from) WHERE step % 2 = 1;
$$;

SELECT short_code('lisbon'), step, half FROM odd_steps(4) ORDER BY step NULLS FIRST;
