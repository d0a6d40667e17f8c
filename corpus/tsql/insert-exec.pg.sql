-- line 3: note PL3400
-- line 9: note PL3400
-- line 18: warning PL3605
CREATE TABLE sink (
  n integer,
  label citext CHECK (length(label) <= 10)
);

CREATE OR REPLACE PROCEDURE two_sets(
  INOUT p_total integer,
  INOUT p_return_code integer DEFAULT 0,
  INOUT p_results refcursor[] DEFAULT '{}'
)
LANGUAGE plpgsql
AS $$
DECLARE
  v_result refcursor;
BEGIN
  p_return_code := 0;
  OPEN v_result FOR SELECT 1, 'one';
  p_results := p_results || v_result;
  v_result := NULL;
  OPEN v_result FOR
    SELECT 2, 'two'
    UNION ALL
    SELECT 3, 'three';
  p_results := p_results || v_result;
  p_total := 6;
  p_return_code := 7;
END;
$$;

CREATE OR REPLACE FUNCTION one_set(p_n integer)
RETURNS TABLE (n integer, label citext)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
#variable_conflict use_column
BEGIN
  RETURN QUERY SELECT p_n AS n, 'alone'::citext AS label;
END;
$$;

DO $$
DECLARE
  v_total integer;
  v_code integer;
  v_table citext := 'sink';
  v_procedure citext := 'dbo.one_set';
  v_rowcount integer := 0;
  v_result_sets refcursor[];
  v_result refcursor;
  v_new_n numeric;
  v_new_label citext;
BEGIN
  v_result_sets := '{}';
  CALL two_sets(v_total, p_return_code => v_code, p_results => v_result_sets);
  FOREACH v_result IN ARRAY v_result_sets LOOP
    LOOP
      FETCH v_result INTO v_new_n, v_new_label;
      EXIT WHEN NOT FOUND;
      INSERT INTO sink SELECT trunc(v_new_n) AS n, v_new_label AS label;
      v_rowcount := v_rowcount + 1;
    END LOOP;
    CLOSE v_result;
  END LOOP;
  RAISE NOTICE '%', concat(v_rowcount, ' ', v_total, ' ', v_code);
  INSERT INTO sink SELECT * FROM one_set(4);
  v_table := lower(v_table);
  FOR v_new_label, v_new_n IN
    EXECUTE concat(
      'SELECT ''most'', n + 1 FROM ',
      plport.object_name_text(v_table),
      ' ORDER BY n DESC NULLS LAST LIMIT 1'
    )
  LOOP
    INSERT INTO sink (label, n) SELECT v_new_label AS label, trunc(v_new_n) AS n;
  END LOOP;
  FOR v_new_n, v_new_label IN EXECUTE 'SELECT $1, ''bound''' USING 6 LOOP
    INSERT INTO sink SELECT trunc(v_new_n) AS n, v_new_label AS label;
  END LOOP;
  IF v_procedure = 'dbo.one_set' THEN
    INSERT INTO sink SELECT * FROM one_set(7);
  ELSE
    EXECUTE concat('CALL ', plport.object_name_text(v_procedure), '($1)') USING 7;
  END IF;
END;
$$;

SELECT * FROM sink ORDER BY n NULLS FIRST;
