-- line 11: note PL3400
CREATE OR REPLACE PROCEDURE inner_work()
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_count integer;
  v_outer_work text;
BEGIN
  v_outer_work := coalesce(v_outer_work, plport.hide_table('tmp_work'));
  CREATE TEMPORARY TABLE tmp_work (
    n integer PRIMARY KEY
  );
  INSERT INTO tmp_work VALUES (10), (20);
  v_count := (SELECT count(*) FROM tmp_work);
  RAISE NOTICE '%', coalesce(v_count::text, '');
  PERFORM plport.reveal_table('tmp_work', v_outer_work);
END;
$$;

CREATE OR REPLACE PROCEDURE shared_work()
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_outer_work text;
BEGIN
  IF plport.object_id('tempdb..#work') IS NULL THEN
    v_outer_work := coalesce(v_outer_work, plport.hide_table('tmp_work'));
    CREATE TEMPORARY TABLE tmp_work (
      n integer PRIMARY KEY
    );
  END IF;
  INSERT INTO tmp_work VALUES (2);
  PERFORM plport.reveal_table('tmp_work', v_outer_work);
END;
$$;

CREATE OR REPLACE FUNCTION outer_work()
RETURNS TABLE (n integer)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
#variable_conflict use_column
BEGIN
  CREATE TEMPORARY TABLE tmp_work (
    n integer PRIMARY KEY
  );
  INSERT INTO tmp_work VALUES (1);
  CALL inner_work();
  CALL shared_work();
  RETURN QUERY SELECT n FROM tmp_work ORDER BY n;
  IF to_regclass('pg_temp.tmp_work') IS NOT NULL THEN
    DROP TABLE tmp_work;
  END IF;
END;
$$;

SELECT * FROM outer_work();
CALL shared_work();
SELECT * FROM outer_work();

SET client_min_messages = warning;
DROP TYPE IF EXISTS down_from_rows_row CASCADE;
RESET client_min_messages;

CREATE TYPE down_from_rows_row AS (
  n integer
);

CREATE OR REPLACE FUNCTION down_from(p_n integer)
RETURNS TABLE (n integer)
LANGUAGE plpgsql STABLE
SET search_path = public, pg_temp
AS $$
#variable_conflict use_column
DECLARE
  v_rows down_from_rows_row[] := '{}';
  v_rows_row down_from_rows_row;
BEGIN
  v_rows := array_append(v_rows, ROW(p_n)::down_from_rows_row);
  IF p_n > 1 THEN
    FOR v_rows_row.n IN SELECT n FROM down_from(p_n - 1) LOOP
      v_rows := array_append(v_rows, ROW(v_rows_row.n)::down_from_rows_row);
    END LOOP;
  END IF;
  RETURN QUERY SELECT * FROM unnest(v_rows) AS rows;
END;
$$;

SELECT n FROM down_from(3) ORDER BY n NULLS FIRST;
