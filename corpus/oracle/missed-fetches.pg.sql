-- A fetch that finds no row leaves its target as it was, wherever that is looked at.
DO $$
DECLARE
  v_two refcursor;
  n numeric;
  v_fetched_n numeric;
BEGIN
  OPEN v_two FOR SELECT level FROM generate_series(1, 2) AS level;
  LOOP
    FETCH v_two INTO v_fetched_n;
    IF FOUND THEN
      n := v_fetched_n;
    END IF;
    IF NOT FOUND THEN
      RAISE NOTICE '%', concat('in the branch ', plport.number_text(n));
      EXIT;
    END IF;
  END LOOP;
END;
$$;

DO $$
DECLARE
  v_nothing refcursor;
  n numeric := 7;
  v_fetched_n numeric;
BEGIN
  FOR pass IN 1 .. 2 LOOP
    RAISE NOTICE '%', concat('pass ', pass, ' ', plport.number_text(n));
    OPEN v_nothing FOR SELECT 1 WHERE 1 = 0;
    FETCH v_nothing INTO v_fetched_n;
    IF FOUND THEN
      n := v_fetched_n;
    END IF;
    CLOSE v_nothing;
    v_nothing := NULL;
  END LOOP;
END;
$$;

CREATE OR REPLACE PROCEDURE pg_temp.block_249c_show(n numeric)
LANGUAGE plpgsql
AS $$
BEGIN
  RAISE NOTICE '%', concat('nested ', plport.number_text(n));
END;
$$;

DO $$
DECLARE
  v_nothing refcursor;
  n numeric := 8;
  v_fetched_n numeric;
BEGIN
  OPEN v_nothing FOR SELECT 1 WHERE 1 = 0;
  FETCH v_nothing INTO v_fetched_n;
  IF FOUND THEN
    n := v_fetched_n;
  END IF;
  CALL pg_temp.block_249c_show(n);
END;
$$;

CREATE OR REPLACE PROCEDURE look_up(INOUT n numeric)
LANGUAGE plpgsql
AS $$
DECLARE
  v_nothing refcursor;
  v_fetched_n numeric;
BEGIN
  DECLARE
    n_2 numeric;
  BEGIN
    NULL;
  END;
  OPEN v_nothing FOR SELECT 1 WHERE 1 = 0;
  FETCH v_nothing INTO v_fetched_n;
  IF FOUND THEN
    n := v_fetched_n;
  END IF;
END;
$$;

DO $$
DECLARE
  v_two refcursor;
  kept numeric := 9;
  n numeric;
BEGIN
  CALL look_up(kept);
  RAISE NOTICE '%', concat('parameter ', plport.number_text(kept));
  -- Nothing can tell here, so the fetch stays plain.
  OPEN v_two FOR SELECT level FROM generate_series(1, 2) AS level;
  LOOP
    FETCH v_two INTO n;
    EXIT WHEN NOT FOUND;
    RAISE NOTICE '%', concat(plport.number_text(n));
  END LOOP;
END;
$$;
