-- line 2: warning PL4400
-- line 9: warning PL4400
-- Neither collection type is here, so the rows are inferred.
CREATE OR REPLACE FUNCTION evens(upto integer)
RETURNS SETOF integer
LANGUAGE plpgsql
AS $$
BEGIN
  FOR i IN 1 .. upto LOOP
    IF mod(i, 2) = 0 THEN
      RETURN NEXT i;
    END IF;
  END LOOP;
END;
$$;

CREATE TYPE labelled_row AS (
  place integer,
  label varchar(5)
);

CREATE OR REPLACE FUNCTION labelled()
RETURNS SETOF labelled_row
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  place integer := 1;
  label varchar(5) := 'one';
BEGIN
  RETURN NEXT ROW(place, label)::labelled_row;
END;
$$;

SELECT column_value FROM evens(5) AS evens (column_value) ORDER BY 1;
SELECT place, label FROM labelled();
