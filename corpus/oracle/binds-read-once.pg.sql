CREATE SEQUENCE tickets;

CREATE OR REPLACE FUNCTION next_ticket()
RETURNS numeric
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  RETURN nextval('tickets');
END;
$$;

CREATE OR REPLACE PROCEDURE greet(n numeric)
LANGUAGE plpgsql
AS $$
BEGIN
  RAISE NOTICE '%', concat('stored ', plport.number_text(n));
END;
$$;

-- CREATE TYPE numbers AS TABLE OF NUMBER;

-- The values of USING are worked out once, before the text runs, and the text sees no local name.
CREATE OR REPLACE PROCEDURE pg_temp.block_67cb_greet(n numeric)
LANGUAGE plpgsql
AS $$
BEGIN
  RAISE NOTICE '%', concat('local ', plport.number_text(n));
END;
$$;

DO $body$
DECLARE
  n numeric := 1;
  code char(3) := 'a';
  pair numeric[] := ARRAY[1, 2]::numeric[];
  v_bound numeric[];
  v_fetched_pair numeric;
BEGIN
  PERFORM set_config('plport.bind_1', coalesce(next_ticket()::text, ''), TRUE);
  EXECUTE 'DO $$
DECLARE
  bind_1 numeric := nullif(current_setting(''plport.bind_1''), '''')::numeric;
BEGIN
  RAISE NOTICE ''%'', concat(plport.number_text(bind_1 + bind_1));
END;
$$';
  PERFORM set_config('plport.bind_2', n::text, TRUE);
  EXECUTE 'DO $$
DECLARE
  bind_1 numeric;
  bind_2 numeric := nullif(current_setting(''plport.bind_2''), '''')::numeric;
BEGIN
  bind_1 := 5;
  RAISE NOTICE ''%'', concat(plport.number_text(bind_2));
  PERFORM set_config(''plport.bind_1'', coalesce(bind_1::text, ''''), TRUE);
END;
$$';
  n := nullif(current_setting('plport.bind_1'), '')::numeric;
  PERFORM set_config('plport.bind_1', coalesce(n::text, ''), TRUE);
  EXECUTE 'DO $$
DECLARE
  bind_1 numeric := nullif(current_setting(''plport.bind_1''), '''')::numeric;
BEGIN
  CALL greet(bind_1);
END;
$$';
  PERFORM set_config('plport.bind_1', coalesce(rpad(code, 3), ''), TRUE);
  PERFORM set_config('plport.bind_2', coalesce(next_ticket()::text, ''), TRUE);
  EXECUTE 'DO $$
DECLARE
  bind_1 varchar := nullif(current_setting(''plport.bind_1''), '''');
  bind_2 numeric := nullif(current_setting(''plport.bind_2''), '''')::numeric;
BEGIN
  RAISE NOTICE ''%'', concat(bind_1, plport.number_text(bind_2));
END;
$$';
  v_bound := pair;
  pair := '{}';
  FOR v_fetched_pair IN
    EXECUTE 'SELECT column_value * 10 FROM unnest($1) AS collection (column_value)' USING v_bound
  LOOP
    pair := array_append(pair, v_fetched_pair);
  END LOOP;
  RAISE NOTICE '%',
    concat(
      cardinality(pair),
      ' ',
      plport.number_text(pair[plport.subscript(2, cardinality(pair))])
    );
END;
$body$;
