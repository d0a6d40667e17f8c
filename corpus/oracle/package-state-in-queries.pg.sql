-- line 4: warning PL4615
-- line 53: warning PL4615
CREATE TABLE seat (
  id numeric
);

INSERT INTO seat SELECT level FROM generate_series(1, 100) AS level;
CREATE SCHEMA IF NOT EXISTS hall;

CREATE OR REPLACE FUNCTION hall.last_id()
RETURNS numeric
LANGUAGE sql STABLE
AS $$
  SELECT substr(nullif(nullif(current_setting('hall.last_id', TRUE), ''), '-'), 2)::numeric;
$$;

CREATE OR REPLACE FUNCTION hall.set_last_id_value_2(new_value numeric)
RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM set_config('hall.last_id', coalesce('=' || new_value, '-'), FALSE);
END;
$$;

-- The conversion wants this name for the variable's setter.

CREATE OR REPLACE FUNCTION hall.emptied()
RETURNS numeric
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM hall.set_last_id_value_2(0);
  RETURN 1;
END;
$$;

CREATE OR REPLACE PROCEDURE hall.set_last_id_value(n numeric)
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM hall.set_last_id_value_2(n * 2);
END;
$$;

-- A query keeps the value that the variable had when it began.
DO $$
DECLARE
  v_taken refcursor;
  any_rows refcursor;
  n numeric;
  v_last_id numeric;
  v_fetched_n numeric;
  each_seat record;
  v_row_count integer;
BEGIN
  CALL hall.set_last_id_value(2);
  v_last_id := hall.last_id();
  OPEN v_taken FOR SELECT id FROM seat WHERE id <= v_last_id ORDER BY id DESC;
  v_last_id := hall.last_id();
  OPEN any_rows FOR SELECT v_last_id + 1;
  PERFORM hall.set_last_id_value_2(70);
  FETCH v_taken INTO v_fetched_n;
  IF FOUND THEN
    n := v_fetched_n;
  END IF;
  RAISE NOTICE '%', concat('explicit ', plport.number_text(n));
  FETCH any_rows INTO v_fetched_n;
  IF FOUND THEN
    n := v_fetched_n;
  END IF;
  RAISE NOTICE '%', concat('variable ', plport.number_text(n));
  CLOSE v_taken;

  n := 0;
  v_last_id := hall.last_id();
  FOR each_seat IN SELECT id FROM seat WHERE id <= v_last_id LOOP
    n := n + hall.emptied();
  END LOOP;
  RAISE NOTICE '%', concat('loop ', plport.number_text(n));

  PERFORM hall.set_last_id_value_2(3);
  v_last_id := hall.last_id();
  SELECT sum(hall.emptied()) INTO STRICT n FROM seat WHERE id <= v_last_id;
  RAISE NOTICE '%', concat('select ', plport.number_text(n));

  PERFORM hall.set_last_id_value_2(6);
  v_last_id := hall.last_id();
  UPDATE seat SET id = id * hall.emptied() WHERE id <= v_last_id;
  GET DIAGNOSTICS v_row_count = ROW_COUNT;
  RAISE NOTICE '%', concat('update ', v_row_count);
END;
$$;

CREATE TYPE tariff AS (
  rate numeric
);

CREATE OR REPLACE FUNCTION tariff_price(self tariff, place numeric)
RETURNS numeric
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN self.rate * place;
END;
$$;

CREATE SCHEMA IF NOT EXISTS office;

CREATE OR REPLACE FUNCTION office.today()
RETURNS tariff
LANGUAGE sql STABLE
SET search_path = public, pg_temp
AS $$
  SELECT substr(nullif(nullif(current_setting('office.today', TRUE), ''), '-'), 2)::tariff;
$$;

CREATE OR REPLACE FUNCTION office.set_today_value(new_value tariff)
RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM set_config('office.today', coalesce('=' || new_value::text, '-'), FALSE);
END;
$$;

DO $$
DECLARE
  prices refcursor;
  n numeric;
  v_today tariff;
  v_fetched_n numeric;
BEGIN
  PERFORM office.set_today_value(ROW(3)::tariff);
  v_today := office.today();
  OPEN prices FOR SELECT tariff_price(v_today, id) FROM seat WHERE id = 5;
  PERFORM office.set_today_value(ROW(4)::tariff);
  FETCH prices INTO v_fetched_n;
  IF FOUND THEN
    n := v_fetched_n;
  END IF;
  RAISE NOTICE '%', concat('method ', plport.number_text(n));
END;
$$;
