CREATE OR REPLACE PROCEDURE draw(INOUT "left" numeric, INOUT p_result numeric DEFAULT NULL)
LANGUAGE plpgsql
AS $$
BEGIN
  "left" := "left" - 1;
  p_result := "left";
END;
$$;

CREATE OR REPLACE PROCEDURE halve(
  whole numeric DEFAULT 8,
  INOUT half numeric DEFAULT NULL,
  INOUT rest numeric DEFAULT NULL
)
LANGUAGE plpgsql
AS $$
BEGIN
  half := NULL;
  rest := NULL;
  half := whole / 2;
END;
$$;

-- The function runs only where Oracle would reach it.
CREATE TYPE pg_temp.block_3e5a_pair AS (
  half numeric,
  rest numeric
);

DO $$
DECLARE
  stock numeric := 10;
  "first" numeric;
  twice numeric;
  parts pg_temp.block_3e5a_pair;
  v_draw_result numeric;
  v_holds boolean;
  v_chosen numeric;
  v_selector integer;
  v_half_argument numeric;
  v_rest_argument numeric;
BEGIN
  CALL draw(stock, "first");
  twice := "first" * 2;
  parts := ROW(NULL, 1)::pg_temp.block_3e5a_pair;
  v_holds := stock > 100;
  IF v_holds IS NOT FALSE THEN
    CALL draw(stock, v_draw_result);
    v_holds := v_holds AND v_draw_result > 0;
  END IF;
  IF v_holds THEN
    NULL;
  ELSE
    CALL draw(stock, v_draw_result);
    v_holds := v_draw_result = 8;
    IF v_holds IS NOT TRUE THEN
      CALL draw(stock, v_draw_result);
      v_holds := v_holds OR v_draw_result = 0;
    END IF;
    IF v_holds THEN
      RAISE NOTICE '%', concat(plport.number_text(twice), ' ', plport.number_text(stock));
    END IF;
  END IF;
  IF stock = 8 THEN
    v_chosen := 0;
  ELSE
    CALL draw(stock, v_chosen);
  END IF;
  v_selector := 7;
  CALL draw(stock, v_draw_result);
  IF v_selector = v_draw_result THEN
    RAISE NOTICE 'seven';
  ELSE
    CALL draw(stock, v_draw_result);
    IF v_selector = v_draw_result THEN
      NULL;
    ELSE
      RAISE case_not_found;
    END IF;
  END IF;
  LOOP
    CALL draw(stock, v_draw_result);
    EXIT WHEN (v_draw_result > 4) IS NOT TRUE;
  END LOOP;
  CALL halve(half => v_half_argument, rest => v_rest_argument);
  parts.half := v_half_argument;
  parts.rest := v_rest_argument;
  RAISE NOTICE '%',
    concat(
      plport.number_text(stock),
      ' ',
      plport.number_text(parts.half),
      ' [',
      plport.number_text(parts.rest),
      ']'
    );
END;
$$;

-- Nested subprograms that call each other, one of them declared ahead.
CREATE OR REPLACE PROCEDURE pg_temp.block_fe40_is_even(
  stride integer,
  INOUT steps integer,
  n integer,
  less integer,
  INOUT p_result boolean DEFAULT NULL
)
LANGUAGE plpgsql
AS $$
DECLARE
  v_is_odd_result boolean;
BEGIN
  p_result := n = 0;
  IF p_result IS NOT TRUE THEN
    CALL pg_temp.block_fe40_is_odd(steps, stride, n - less, v_is_odd_result);
    p_result := p_result OR v_is_odd_result;
  END IF;
END;
$$;

CREATE OR REPLACE PROCEDURE pg_temp.block_fe40_is_odd(
  INOUT steps integer,
  stride integer,
  n integer,
  INOUT p_result boolean DEFAULT NULL
)
LANGUAGE plpgsql
AS $$
DECLARE
  v_is_even_result boolean;
BEGIN
  steps := steps + 1;
  p_result := n <> 0;
  IF p_result IS NOT FALSE THEN
    CALL pg_temp.block_fe40_is_even(
      stride => stride,
      steps => steps,
      n => n - 1,
      less => stride,
      p_result => v_is_even_result
    );
    p_result := p_result AND v_is_even_result;
  END IF;
END;
$$;

DO $$
DECLARE
  steps integer := 0;
  stride integer := 1;
  v_is_even_result boolean;
BEGIN
  CALL pg_temp.block_fe40_is_even(
    stride => stride,
    steps => steps,
    n => 6,
    less => stride,
    p_result => v_is_even_result
  );
  IF v_is_even_result THEN
    RAISE NOTICE '%', concat(steps);
  END IF;
END;
$$;
