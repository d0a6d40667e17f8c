CREATE TYPE span AS (
  low integer,
  high integer
);

-- CREATE TYPE spans AS TABLE OF span;

CREATE OR REPLACE FUNCTION slices(total numeric, width numeric)
RETURNS SETOF span
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  start_at numeric := 1;
BEGIN
  WHILE start_at <= total LOOP
    RETURN NEXT ROW(
      start_at::numeric(4),
      (CASE
        WHEN start_at + width - 1 IS NOT NULL AND total IS NOT NULL
          THEN least(start_at + width - 1, total)
      END)::numeric(4)
    )::span;
    start_at := start_at + width;
  END LOOP;
END;
$$;

SELECT low, high FROM slices(5, 2) ORDER BY low;
SELECT count(*) FROM slices(9, 3);
