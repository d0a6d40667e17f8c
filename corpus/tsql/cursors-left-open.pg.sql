CREATE OR REPLACE PROCEDURE forgets()
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_n integer;
  v_sum integer := 0;
  v_walker refcursor;
  v_next_n integer;
  v_fetch_status integer := 0;
BEGIN
  CREATE TEMPORARY TABLE tmp_numbers (
    n integer
  );
  INSERT INTO tmp_numbers VALUES (1), (2);
  OPEN v_walker FOR SELECT n FROM tmp_numbers;
  FETCH v_walker INTO v_next_n;
  v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
  IF FOUND THEN
    v_n := v_next_n;
  END IF;
  WHILE v_fetch_status = 0 LOOP
    v_sum := v_sum + v_n;
    FETCH v_walker INTO v_next_n;
    v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
    IF FOUND THEN
      v_n := v_next_n;
    END IF;
  END LOOP;
  IF plport.cursor_status(v_walker) = 1 THEN
    CLOSE v_walker;
  END IF;
  DROP TABLE tmp_numbers;
  RAISE NOTICE '%', coalesce((v_sum + v_n)::text, '');
  IF to_regclass('pg_temp.tmp_numbers') IS NOT NULL THEN
    DROP TABLE tmp_numbers;
  END IF;
END;
$$;

CREATE OR REPLACE PROCEDURE leavesearly(p_limit integer)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_n integer;
  v_walker refcursor;
  v_next_n integer;
  v_fetch_status integer := 0;
BEGIN
  CREATE TEMPORARY TABLE tmp_leavesearly_numbers (
    n integer
  );
  INSERT INTO tmp_leavesearly_numbers VALUES (1), (2), (3);
  OPEN v_walker FOR SELECT n FROM tmp_leavesearly_numbers ORDER BY n NULLS FIRST;
  FETCH v_walker INTO v_next_n;
  v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
  IF FOUND THEN
    v_n := v_next_n;
  END IF;
  WHILE v_fetch_status = 0 LOOP
    IF v_n > p_limit THEN
      IF plport.cursor_status(v_walker) = 1 THEN
        CLOSE v_walker;
      END IF;
      DROP TABLE tmp_leavesearly_numbers;
      RETURN;
    END IF;
    RAISE NOTICE '%', coalesce(v_n::text, '');
    FETCH v_walker INTO v_next_n;
    v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
    IF FOUND THEN
      v_n := v_next_n;
    END IF;
  END LOOP;
  CLOSE v_walker;
  DROP TABLE tmp_leavesearly_numbers;
END;
$$;

SET client_min_messages = warning;
DROP TYPE IF EXISTS firstof_numbers_row CASCADE;
RESET client_min_messages;

CREATE TYPE firstof_numbers_row AS (
  n integer
);

CREATE OR REPLACE FUNCTION firstof(p_seed integer)
RETURNS integer
LANGUAGE plpgsql STABLE
SET search_path = public, pg_temp
AS $$
DECLARE
  v_n integer;
  v_numbers firstof_numbers_row[] := '{}';
  v_walker refcursor;
  v_next_n integer;
  v_fetch_status integer := 0;
BEGIN
  v_numbers := array_append(v_numbers, ROW(p_seed)::firstof_numbers_row);
  v_numbers := array_append(v_numbers, ROW(p_seed + 1)::firstof_numbers_row);
  OPEN v_walker FOR SELECT n FROM unnest(v_numbers) AS numbers ORDER BY n NULLS FIRST;
  FETCH v_walker INTO v_next_n;
  v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
  IF FOUND THEN
    v_n := v_next_n;
  END IF;
  RETURN v_n;
END;
$$;

CALL forgets();
CALL leavesearly(1);
CALL leavesearly(2);
SELECT firstof(7), firstof(8);
