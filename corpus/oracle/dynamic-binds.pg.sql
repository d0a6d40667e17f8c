-- line 22: warning PL2210
CREATE TABLE casks (
  id integer CHECK (id::numeric(3) = id),
  litres numeric
);

INSERT INTO casks VALUES (1, 40);
INSERT INTO casks VALUES (2, 60);

CREATE OR REPLACE PROCEDURE pour(amount numeric, INOUT held numeric, OUT note varchar)
LANGUAGE plpgsql
AS $$
BEGIN
  held := held - amount;
  note := 'poured';
END;
$$;

CREATE SCHEMA IF NOT EXISTS cellar;

CREATE OR REPLACE FUNCTION cellar.totals()
RETURNS text
LANGUAGE sql IMMUTABLE
AS $$
  SELECT 'SELECT NVL(SUM(litres), 0) FROM casks WHERE id > :low';
$$;

CREATE OR REPLACE PROCEDURE cellar.work(routine text, holder text)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $body$
DECLARE
  held numeric := 10;
  note varchar(10);
  ids numeric[];
  v_row_count integer;
  v_fetched_ids numeric;
BEGIN
  PERFORM set_config('plport.bind_1', 3::text, TRUE);
  PERFORM set_config('plport.bind_2', held::text, TRUE);
  EXECUTE concat(
    'DO $$
DECLARE
  bind_1 integer := nullif(current_setting(''plport.bind_1''), '''')::integer;
  bind_2 numeric := nullif(current_setting(''plport.bind_2''), '''')::numeric;
  bind_3 varchar;
BEGIN
  CALL ',
    routine,
    '(bind_1, bind_2, bind_3);
  bind_2 := bind_2 * bind_1;
  PERFORM set_config(''plport.bind_2'', coalesce(bind_2::text, ''''), TRUE);
  PERFORM set_config(''plport.bind_3'', coalesce(bind_3, ''''), TRUE);
END;
$$'
  );
  held := nullif(current_setting('plport.bind_2'), '')::numeric;
  note := nullif(current_setting('plport.bind_3'), '');
  RAISE NOTICE '%', concat(plport.number_text(held), ' ', note);
  EXECUTE concat('UPDATE ', holder, ' SET litres = litres + $1 WHERE id = $2 RETURNING litres')
  INTO held
  USING 5, 2, held;
  GET DIAGNOSTICS v_row_count = ROW_COUNT;
  RAISE NOTICE '%', concat(plport.number_text(held), ' ', v_row_count);
  ids := '{}';
  FOR v_fetched_ids IN
    EXECUTE concat('SELECT id FROM ', holder, ' WHERE litres > $1 ORDER BY id DESC') USING 0
  LOOP
    ids := array_append(ids, v_fetched_ids);
  END LOOP;
  v_row_count := cardinality(ids);
  RAISE NOTICE '%',
    concat(plport.number_text(ids[plport.subscript(1, cardinality(ids))]), ' of ', v_row_count);
  EXECUTE 'SELECT coalesce(sum(litres), 0) FROM casks WHERE id > $1' INTO STRICT held USING 1;
  ids := '{}';
  FOR v_fetched_ids IN EXECUTE concat('DELETE FROM ', holder, ' RETURNING id') LOOP
    ids := array_append(ids, v_fetched_ids);
  END LOOP;
  v_row_count := cardinality(ids);
  RAISE NOTICE '%', concat(plport.number_text(held), ' ', cardinality(ids));
  PERFORM set_config('plport.bind_1', coalesce(held::text, ''), TRUE);
  EXECUTE 'DO $$
DECLARE
  bind_1 numeric := nullif(current_setting(''plport.bind_1''), '''')::numeric;
  held numeric := 1;
BEGIN
  bind_1 := held + bind_1;
  PERFORM set_config(''plport.bind_1'', coalesce(bind_1::text, ''''), TRUE);
  RETURN;
  PERFORM set_config(''plport.bind_1'', coalesce(bind_1::text, ''''), TRUE);
END;
$$';
  held := nullif(current_setting('plport.bind_1'), '')::numeric;
  RAISE NOTICE '%', concat(plport.number_text(held));
END;
$body$;

DO $$
BEGIN
  CALL cellar.work('pour', 'casks');
END;
$$;
