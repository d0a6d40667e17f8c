-- line 1: note PL3400
CREATE OR REPLACE PROCEDURE upto(p_n integer, INOUT p_results refcursor[] DEFAULT '{}')
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_less integer;
  v_outer_upto_below text;
  v_result_sets refcursor[];
  v_result refcursor;
  v_new_n numeric;
BEGIN
  v_outer_upto_below := coalesce(v_outer_upto_below, plport.hide_table('tmp_upto_below'));
  CREATE TEMPORARY TABLE tmp_upto_below (
    n integer
  );
  v_less := p_n - 1;
  IF p_n > 1 THEN
    v_result_sets := '{}';
    CALL upto(v_less, p_results => v_result_sets);
    FOREACH v_result IN ARRAY v_result_sets LOOP
      LOOP
        FETCH v_result INTO v_new_n;
        EXIT WHEN NOT FOUND;
        INSERT INTO tmp_upto_below SELECT trunc(v_new_n) AS n;
      END LOOP;
      CLOSE v_result;
    END LOOP;
  END IF;
  v_result := NULL;
  OPEN v_result FOR SELECT coalesce(sum(n)::integer, 0) + p_n FROM tmp_upto_below;
  p_results := p_results || v_result;
  PERFORM plport.reveal_table('tmp_upto_below', v_outer_upto_below);
END;
$$;

BEGIN;

DO $$
DECLARE
  p_results refcursor[];
  v_handed_over text;
BEGIN
  CALL upto(4, p_results => p_results);
  v_handed_over := set_config('plport.result_sets', p_results::text, TRUE);
END;
$$;

SELECT plport.result_fetches()
\gexec

COMMIT;
