-- # stands for @ where a name is declared, and for a temporary table elsewhere.
CREATE OR REPLACE PROCEDURE squares(p_upto integer)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_text citext;
  v_rowcount integer := 0;
  v_row record;
BEGIN
  CREATE TEMPORARY TABLE tmp_found (
    square integer
  );
  v_text := '';
  WHILE p_upto > 0 LOOP
    INSERT INTO tmp_found VALUES (p_upto * p_upto);
    p_upto := p_upto - 1;
  END LOOP;
  FOR v_row IN SELECT square::text AS new_text FROM tmp_found ORDER BY square NULLS FIRST LOOP
    v_text := left(v_text || v_row.new_text || ';', 50);
    v_rowcount := v_rowcount + 1;
  END LOOP;
  RAISE NOTICE '%', concat(v_rowcount, ': ', v_text);
  IF to_regclass('pg_temp.tmp_found') IS NOT NULL THEN
    DROP TABLE tmp_found;
  END IF;
END;
$$;

CALL squares(3);
CALL squares(1);
