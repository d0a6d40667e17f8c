-- line 10: note PL2211
-- line 17: note PL2300
CREATE TABLE number (
  value integer
);

INSERT INTO number VALUES (1), (NULL);

DO $$
DECLARE
  v_count integer := 0;
  v_twice integer;
  v_row record;
BEGIN
  -- A later assignment sees an earlier one.
  FOR v_row IN SELECT count(*)::integer AS new_count FROM number LOOP
    v_count := v_row.new_count;
    v_twice := v_count * 2;
  END LOOP;
  RAISE NOTICE '%', coalesce(v_twice::text, '');
END;
$$;

-- An anchor may stand on either side of the recursive part.
WITH RECURSIVE counted AS (
  SELECT 1 AS n
  UNION ALL
  SELECT 10
  UNION ALL
  SELECT n + 1 FROM counted WHERE n < 2
)
SELECT sum(n)::integer
FROM counted;

DO $$
DECLARE
  v_value integer;
  v_value_2 integer;
  v_rowcount integer := 0;
  v_row record;
BEGIN
  v_value_2 := v_value;
  FOR v_row IN SELECT value FROM number LOOP
    v_value_2 := v_row.value;
    v_rowcount := v_rowcount + 1;
  END LOOP;
  v_value := v_value_2;
  RAISE NOTICE '%', v_rowcount;
END;
$$;

CREATE OR REPLACE FUNCTION pg_temp.batch()
RETURNS TABLE (column1 integer)
LANGUAGE plpgsql
AS $$
#variable_conflict use_column
DECLARE
  v_nothing integer;
BEGIN
  RETURN QUERY
    SELECT count(*)::integer
    FROM number
    WHERE value = 5 OR value = v_nothing OR (v_nothing IS NULL AND value IS NULL);
  RETURN QUERY SELECT count(*)::integer FROM number WHERE value <> 5 AND value IS NOT NULL;
END;
$$;

SELECT * FROM pg_temp.batch();
DROP FUNCTION pg_temp.batch;
