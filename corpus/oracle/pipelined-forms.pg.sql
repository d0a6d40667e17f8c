CREATE TABLE hives (
  id integer CHECK (id::numeric(3) = id),
  site varchar(10),
  frames integer CHECK (frames::numeric(2) = frames)
);

INSERT INTO hives VALUES (1, 'orchard', 2);
INSERT INTO hives VALUES (2, 'heath', 0);

-- CREATE TYPE number_list AS TABLE OF NUMBER;

CREATE TYPE jar AS (
  label varchar(20),
  grams numeric
);

-- CREATE TYPE jar_list AS TABLE OF jar;

CREATE SCHEMA IF NOT EXISTS apiary;

CREATE TYPE apiary.visit AS (
  site varchar(10),
  frame integer
);

CREATE OR REPLACE FUNCTION apiary.all_hives()
RETURNS SETOF hives
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  RETURN QUERY SELECT * FROM hives ORDER BY id;
END;
$$;

CREATE OR REPLACE FUNCTION apiary.visits(source refcursor)
RETURNS SETOF apiary.visit
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  hive hives;
  made apiary.visit;
BEGIN
  LOOP
    FETCH source INTO hive;
    EXIT WHEN NOT FOUND;
    made.site := hive.site;
    FOR i IN 1 .. hive.frames LOOP
      made.frame := i;
      RETURN NEXT made;
    END LOOP;
  END LOOP;
  CLOSE source;
END;
$$;

CREATE OR REPLACE FUNCTION apiary.up_to("last" numeric, "first" numeric DEFAULT 1)
RETURNS SETOF numeric
LANGUAGE plpgsql
AS $$
BEGIN
  FOR i IN "first" .. "last" LOOP
    RETURN NEXT i;
  END LOOP;
END;
$$;

CREATE OR REPLACE FUNCTION apiary.jars(source refcursor)
RETURNS SETOF jar
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  batch apiary.visit[];
  v_fetched_batch apiary.visit;
  v_source_found boolean;
BEGIN
  LOOP
    batch := '{}';
    WHILE cardinality(batch) < 1 LOOP
      FETCH source INTO v_fetched_batch;
      EXIT WHEN NOT FOUND;
      batch := array_append(batch, v_fetched_batch);
    END LOOP;
    v_source_found := cardinality(batch) = 1;
    FOR i IN 1 .. cardinality(batch) LOOP
      RETURN NEXT ROW(batch[i].site, batch[i].frame::bigint * 250)::jar;
    END LOOP;
    EXIT WHEN NOT v_source_found;
  END LOOP;
END;
$$;

CREATE OR REPLACE FUNCTION apiary.ids()
RETURNS SETOF numeric
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  RETURN QUERY SELECT id::numeric AS id FROM (SELECT id FROM hives ORDER BY id DESC) AS result;
END;
$$;

CREATE OR REPLACE FUNCTION apiary.until_missing()
RETURNS SETOF numeric
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  held numeric;
BEGIN
  FOR i IN 1 .. 5 LOOP
    SELECT frames INTO STRICT held FROM hives WHERE id = i;
    RETURN NEXT held;
  END LOOP;
EXCEPTION
  -- As in Oracle, where SQL takes this error for the end of the data.
  WHEN no_data_found THEN
    RETURN;
END;
$$;

CREATE OR REPLACE FUNCTION apiary.whole()
RETURNS jar[]
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  made jar[];
BEGIN
  SELECT coalesce(array_agg(column1), '{}')
  INTO made
  FROM (SELECT ROW(site, frames)::jar FROM hives ORDER BY id) AS collected (column1);
  RETURN made;
END;
$$;

SELECT site FROM apiary.all_hives() AS all_hives_row WHERE frames = 0;
SELECT * FROM apiary.ids() AS ids (column_value);
SELECT *
FROM apiary.jars(
  plport.open_cursor('SELECT * FROM apiary.visits(plport.open_cursor(''SELECT * FROM hives''))')
);
SELECT h.site, n.column_value
FROM
  hives AS h,
  LATERAL (
    SELECT n.*
    FROM (SELECT 1) AS one_row
    LEFT JOIN apiary.up_to("last" => h.frames) AS n (column_value) ON TRUE
  ) AS n
ORDER BY 1, 2;
SELECT
  h.id,
  (
    SELECT count(*)
    FROM apiary.visits(
      plport.open_cursor('SELECT * FROM hives AS o WHERE o.id = $1[1]::integer', ARRAY[h.id::text])
    )
  )
FROM hives AS h
ORDER BY 1;
SELECT sum(column_value) FROM apiary.up_to("last" => 4, "first" => 3) AS up_to (column_value);
SELECT count(*) FROM apiary.until_missing() AS until_missing_row (column_value);
SELECT j.label FROM unnest(apiary.whole()) AS j WHERE j.grams > 0;
SELECT column_value
FROM unnest(ARRAY['wax', 'comb']::text[]) AS odcivarchar2list (column_value)
ORDER BY 1;

DO $$
DECLARE
  wanted numeric := 1;
  first_jar jar;
  v_cursor refcursor;
  v record;
  v_fetched_first_jar varchar;
BEGIN
  OPEN v_cursor FOR SELECT * FROM hives WHERE id = wanted;
  FOR v IN SELECT * FROM apiary.visits(v_cursor) LOOP
    RAISE NOTICE '%', concat(v.site, v.frame);
  END LOOP;
  first_jar := (apiary.whole())[plport.subscript(1, cardinality(apiary.whole()))];
  RAISE NOTICE '%', concat(first_jar.label, cardinality(apiary.whole()));
  SELECT ROW('set', 5)::jar::text, 2 INTO STRICT v_fetched_first_jar, wanted;
  first_jar := v_fetched_first_jar::jar;
  RAISE NOTICE '%', concat(first_jar.label, plport.number_text(wanted));
END;
$$;
