-- line 7: note PL2300
CREATE TYPE stop AS (
  name varchar(10),
  minute numeric
);

-- CREATE TYPE stop_list AS TABLE OF stop;

-- CREATE TYPE fare_list AS TABLE OF NUMBER;

CREATE TABLE lines (
  id integer CHECK (id::numeric(2) = id),
  stops stop[],
  fares numeric[]
);

INSERT INTO lines VALUES (1, ARRAY[ROW('Quay', 0)::stop]::stop[], ARRAY[2, 3]::numeric[]);
INSERT INTO lines VALUES (2, ARRAY[ROW('Quay', 0)::stop]::stop[], ARRAY[]::numeric[]);

UPDATE lines
SET stops = stops
  || ARRAY(
    SELECT ROW(column1, column2)::stop FROM (VALUES ('Mill', 4)) AS members (column1, column2)
  )
WHERE id = 1;
UPDATE lines AS l
SET stops = l.stops
  || ARRAY(SELECT column1 FROM (VALUES (ROW('Hill', 9)::stop)) AS members (column1))
WHERE l.id = 1;
UPDATE lines
SET stops = ARRAY(
  SELECT CASE WHEN s.minute > 0 THEN ROW(s.name, s.minute + 1)::stop ELSE ROW(s.*)::stop END
  FROM unnest(stops) AS s
)
WHERE id = 1;
UPDATE lines
SET stops = ARRAY(SELECT ROW(s.*)::stop FROM unnest(stops) AS s WHERE (s.name = 'Quay') IS NOT TRUE)
WHERE id = 1;
UPDATE lines
SET fares = ARRAY(SELECT column_value * 2 FROM unnest(fares) AS element (column_value))
WHERE id = 1;

SELECT l.id, s.name, s.minute FROM lines AS l, unnest(l.stops) AS s ORDER BY 1, 3;
SELECT sum(f.column_value) FROM lines AS l, unnest(l.fares) AS f (column_value);

DO $$
DECLARE
  held stop[];
  "last" stop;
  v_fetched_last varchar;
BEGIN
  SELECT stops INTO STRICT held FROM lines WHERE id = 1;
  SELECT ROW(s.*)::stop::text
  INTO STRICT v_fetched_last
  FROM unnest(held) AS s
  WHERE (ROW(s.*)::stop).minute = 10;
  "last" := v_fetched_last::stop;
  RAISE NOTICE '%', concat("last".name);
END;
$$;
