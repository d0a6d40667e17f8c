CREATE TABLE steps (
  n integer CHECK (n::numeric(2) = n)
);

INSERT INTO steps SELECT level FROM generate_series(1, 4) AS level;

CREATE OR REPLACE FUNCTION page_of(skipped numeric, wanted numeric)
RETURNS text
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  listed varchar(20) := ':';
  r record;
BEGIN
  FOR r IN
    SELECT n
    FROM steps
    ORDER BY n
    LIMIT greatest(trunc(wanted), 0)
    OFFSET plport.skipped_rows(trunc(skipped))
  LOOP
    listed := nullif(concat(listed, r.n), '');
  END LOOP;
  RETURN listed;
END;
$$;

-- A fraction is dropped, a negative count is 0, and NULL gives no rows.
SELECT page_of(1.9, 2.9), page_of(-3, 2), page_of(0, -1), page_of(NULL, 2), page_of(0, NULL);
SELECT n FROM steps ORDER BY n FETCH FIRST greatest(0 + 1, 0) ROWS WITH TIES;
SELECT count(*)
FROM (
  SELECT n
  FROM steps
  LIMIT greatest((SELECT ceil(count(*) * NULL / 100.0) FROM (SELECT n FROM steps) AS counted), 0)
) AS derived;
