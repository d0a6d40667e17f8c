-- line 2: note PL3400
-- The table outlives its DROP while cursors read it, and is new on each call. An empty cursor leaves its variable alone.
CREATE OR REPLACE PROCEDURE two_views(INOUT p_results refcursor[] DEFAULT '{}')
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_result refcursor;
BEGIN
  CREATE TEMPORARY TABLE tmp_work AS
  SELECT 4 AS n;
  OPEN v_result FOR SELECT count(*)::integer FROM tmp_work;
  p_results := p_results || v_result;
  v_result := NULL;
  OPEN v_result FOR SELECT n, n * n FROM tmp_work;
  p_results := p_results || v_result;
  PERFORM plport.end_table('tmp_work');
END;
$$;

CREATE OR REPLACE PROCEDURE untouched()
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_n integer := 5;
  v_nothing refcursor;
  v_next_n integer;
  v_fetch_status integer := 0;
BEGIN
  CREATE TEMPORARY TABLE tmp_none AS
  SELECT 1 AS n WHERE 1 = 0;
  OPEN v_nothing FOR SELECT n FROM tmp_none;
  FETCH v_nothing INTO v_next_n;
  v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
  IF FOUND THEN
    v_n := v_next_n;
  END IF;
  WHILE v_fetch_status = 0 LOOP
    FETCH v_nothing INTO v_next_n;
    v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
    IF FOUND THEN
      v_n := v_next_n;
    END IF;
  END LOOP;
  CLOSE v_nothing;
  RAISE NOTICE '%', coalesce(v_n::text, '');
  IF to_regclass('pg_temp.tmp_none') IS NOT NULL THEN
    DROP TABLE tmp_none;
  END IF;
END;
$$;

BEGIN;

DO $$
DECLARE
  p_results refcursor[];
  v_handed_over text;
BEGIN
  CALL two_views(p_results => p_results);
  v_handed_over := set_config('plport.result_sets', p_results::text, TRUE);
END;
$$;

SELECT plport.result_fetches()
\gexec

COMMIT;
BEGIN;

DO $$
DECLARE
  p_results refcursor[];
  v_handed_over text;
BEGIN
  CALL two_views(p_results => p_results);
  v_handed_over := set_config('plport.result_sets', p_results::text, TRUE);
END;
$$;

SELECT plport.result_fetches()
\gexec

COMMIT;
CALL untouched();
CALL untouched();
