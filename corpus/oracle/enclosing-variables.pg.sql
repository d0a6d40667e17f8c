-- line 28: warning PL2012
-- A nested subprogram is bound by the size of the variable that it sets.
CREATE OR REPLACE PROCEDURE pg_temp.block_34e6_fill(
  INOUT price numeric,
  INOUT whole numeric,
  INOUT code varchar
)
LANGUAGE plpgsql
AS $$
DECLARE
  v_fetched_whole numeric(38);
BEGIN
  price := 1.239::numeric(5, 2);
  SELECT 2.5 INTO STRICT v_fetched_whole;
  whole := v_fetched_whole::numeric(38);
  RAISE NOTICE '%', concat(plport.number_text(price), ' ', whole);
  code := plport.within_length('abc', 2);
EXCEPTION
  WHEN numeric_value_out_of_range OR string_data_right_truncation OR null_value_not_allowed OR invalid_text_representation THEN
    RAISE NOTICE 'too long';
END;
$$;

DO $$
DECLARE
  price numeric(5, 2);
  whole numeric(38);
  code varchar(2);
BEGIN
  CALL pg_temp.block_34e6_fill(price, whole, code);
END;
$$;

DO $body$
BEGIN
  EXECUTE concat(
    'CREATE OR REPLACE PROCEDURE ',
    lower('UNSEEN'),
    '(INOUT n numeric)
LANGUAGE plpgsql
AS $$
BEGIN
  n := 5;
END;
$$'
  );
END;
$body$;

CREATE OR REPLACE PROCEDURE pg_temp.block_7c99_add_to_page(INOUT page varchar)
LANGUAGE plpgsql
AS $$
BEGIN
  page := plport.lob_appended(page, 'b');
END;
$$;

CREATE OR REPLACE PROCEDURE pg_temp.block_7c99_hand_over(INOUT n numeric)
LANGUAGE plpgsql
AS $$
BEGIN
  CALL unseen(n);
END;
$$;

CREATE OR REPLACE PROCEDURE pg_temp.block_7c99_counted(
  INOUT calls numeric,
  INOUT p_result numeric DEFAULT NULL
)
LANGUAGE plpgsql
AS $$
BEGIN
  calls := calls + 1;
  p_result := 9;
END;
$$;

DO $$
DECLARE
  page varchar := 'a';
  n numeric := 1;
  calls numeric := 0;
  v_chosen numeric;
  v_chosen_2 numeric;
BEGIN
  CALL pg_temp.block_7c99_add_to_page(page);
  CALL pg_temp.block_7c99_hand_over(n);
  RAISE NOTICE '%', concat(page, ' ', plport.number_text(n));
  v_chosen := n;
  IF v_chosen IS NULL THEN
    CALL pg_temp.block_7c99_counted(calls, v_chosen);
  END IF;
  IF v_chosen_2 IS NULL THEN
    CALL pg_temp.block_7c99_counted(calls, v_chosen_2);
  END IF;
  IF v_chosen_2 IS NULL THEN
    CALL pg_temp.block_7c99_counted(calls, v_chosen_2);
  END IF;
  n := v_chosen + v_chosen_2;
  RAISE NOTICE '%', concat(plport.number_text(n), ' after ', plport.number_text(calls));
END;
$$;
