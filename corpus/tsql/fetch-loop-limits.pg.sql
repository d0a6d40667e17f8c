CREATE TABLE number (
  value integer
);

INSERT INTO number VALUES (1), (2);

DO $$
DECLARE
  v_value integer;
  v_other integer;
  v_rising refcursor;
  v_falling refcursor;
  v_next_value integer;
  v_fetch_status integer := 0;
BEGIN
  -- The OPEN before the loop is of another cursor.
  OPEN v_rising FOR SELECT value FROM number ORDER BY value NULLS FIRST;
  OPEN v_falling FOR SELECT value FROM number ORDER BY value DESC NULLS LAST;
  FETCH v_rising INTO v_next_value;
  v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
  IF FOUND THEN
    v_value := v_next_value;
  END IF;
  WHILE v_fetch_status = 0 LOOP
    RAISE NOTICE '%', coalesce(v_value::text, '');
    FETCH v_rising INTO v_next_value;
    v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
    IF FOUND THEN
      v_value := v_next_value;
    END IF;
  END LOOP;
  FETCH v_falling INTO v_next_value;
  v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
  IF FOUND THEN
    v_other := v_next_value;
  END IF;
  RAISE NOTICE '%', coalesce(v_other::text, '');
END;
$$;

-- With no rows, an output keeps its value.
CREATE OR REPLACE PROCEDURE lastover(p_least integer, INOUT p_value integer)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_found refcursor;
  v_next_value integer;
  v_fetch_status integer := 0;
BEGIN
  OPEN v_found FOR SELECT value FROM number WHERE value > p_least;
  FETCH v_found INTO v_next_value;
  v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
  IF FOUND THEN
    p_value := v_next_value;
  END IF;
  WHILE v_fetch_status = 0 LOOP
    RAISE NOTICE '%', coalesce(p_value::text, '');
    FETCH v_found INTO v_next_value;
    v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
    IF FOUND THEN
      p_value := v_next_value;
    END IF;
  END LOOP;
  CLOSE v_found;
END;
$$;

DO $$
DECLARE
  v_value integer := 9;
BEGIN
  CALL lastover(5, v_value);
  RAISE NOTICE '%', coalesce(v_value::text, '');
END;
$$;

DO $$
DECLARE
  v_wanted integer := 1;
  v_value integer;
  v_declared_wanted integer;
  v_highest refcursor;
  v_next_value integer;
  v_fetch_status integer := 0;
  v_wanted_2 refcursor;
BEGIN
  -- A query keeps the value that a variable had at DECLARE, though a FETCH changes it.
  v_declared_wanted := v_wanted;
  OPEN v_highest FOR SELECT max(value) FROM number;
  FETCH v_highest INTO v_next_value;
  v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
  OPEN v_wanted_2 FOR SELECT value FROM number WHERE value = v_declared_wanted;
  FETCH v_wanted_2 INTO v_next_value;
  v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
  IF FOUND THEN
    v_value := v_next_value;
  END IF;
  RAISE NOTICE '%', coalesce(v_value::text, '');
END;
$$;
