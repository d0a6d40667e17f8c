-- line 1: note PL3400
CREATE OR REPLACE PROCEDURE peek(INOUT p_results refcursor[] DEFAULT '{}')
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_n integer;
  v_small smallint;
  v_numbers refcursor;
  v_next_n integer;
  v_fetch_status integer := 0;
  v_result refcursor;
  v_caught_detail text;
BEGIN
  OPEN v_numbers FOR SELECT n FROM (VALUES (255), (256), (3)) AS t (n);
  FETCH v_numbers INTO v_next_n;
  v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
  IF FOUND THEN
    v_n := v_next_n;
  END IF;
  v_small := plport.as_tinyint(v_n);
  OPEN v_result FOR SELECT v_small;
  p_results := p_results || v_result;
  FETCH v_numbers INTO v_next_n;
  v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
  IF FOUND THEN
    v_n := v_next_n;
  END IF;
  BEGIN
    v_small := plport.as_tinyint(v_n);
  EXCEPTION
    WHEN OTHERS THEN
      GET STACKED DIAGNOSTICS v_caught_detail = PG_EXCEPTION_DETAIL;
      v_result := NULL;
      OPEN v_result FOR
        SELECT 'error', plport.error_field('number', SQLSTATE, v_caught_detail, SQLERRM);
      p_results := p_results || v_result;
  END;
END;
$$;

-- The row that was not fetched is no result.
BEGIN;

DO $$
DECLARE
  p_results refcursor[];
  v_handed_over text;
BEGIN
  CALL peek(p_results => p_results);
  v_handed_over := set_config('plport.result_sets', p_results::text, TRUE);
END;
$$;

SELECT plport.result_fetches()
\gexec

COMMIT;
