CREATE OR REPLACE FUNCTION pg_temp.query_2f32_doubled(p_n numeric)
RETURNS numeric
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN p_n * 2;
END;
$$;

WITH small AS (
  SELECT 4 AS n
)
SELECT pg_temp.query_2f32_doubled(pg_temp.query_2f32_doubled(n))
FROM small;
