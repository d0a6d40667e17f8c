-- line 1: note PL4430
-- line 24: note PL4430
-- line 43: note PL4430
CREATE TYPE vessel AS (
  name varchar(10),
  sails numeric,
  object_type varchar
);

CREATE OR REPLACE FUNCTION vessel_knots_by_type(self vessel)
RETURNS numeric
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  IF self.object_type IN ('sloop', 'racer') THEN
    RETURN sloop_knots(self);
  END IF;
  RAISE SQLSTATE 'UH7A1' USING MESSAGE = 'self_is_null';
END;
$$;

CREATE OR REPLACE FUNCTION vessel_describe_by_type(self vessel)
RETURNS text
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  IF self.object_type = 'racer' THEN
    RETURN racer_describe(self);
  END IF;
  RETURN vessel_describe(self);
END;
$$;

CREATE OR REPLACE PROCEDURE vessel_refit_by_type(INOUT self vessel)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  IF self.object_type = 'racer' THEN
    CALL racer_refit(self);
    RETURN;
  END IF;
  CALL vessel_refit(self);
END;
$$;

CREATE OR REPLACE FUNCTION vessel_describe(self vessel)
RETURNS text
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  RETURN concat(self.name, ' at ', plport.number_text(vessel_knots_by_type(self)));
END;
$$;

CREATE OR REPLACE PROCEDURE vessel_refit(INOUT self vessel)
LANGUAGE plpgsql
AS $$
BEGIN
  self.name := concat(self.name, '*');
END;
$$;

CREATE OR REPLACE FUNCTION vessel_rank_of(self vessel)
RETURNS numeric
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  RETURN vessel_knots_by_type(self);
END;
$$;

-- CREATE TYPE sloop UNDER vessel (
--   sails NUMBER,
--   CONSTRUCTOR FUNCTION sloop RETURN SELF AS RESULT,
--   OVERRIDING MEMBER FUNCTION knots RETURN NUMBER
-- ) NOT FINAL;

CREATE OR REPLACE FUNCTION sloop_new()
RETURNS vessel
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  self vessel := ROW(NULL, NULL, 'sloop')::vessel;
BEGIN
  self.name := 'Dinghy';
  self.sails := 1;
  RETURN self;
END;
$$;

CREATE OR REPLACE FUNCTION sloop_knots(self vessel)
RETURNS numeric
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN self.sails * 3;
END;
$$;

-- CREATE TYPE racer UNDER sloop (
--   OVERRIDING MEMBER FUNCTION describe RETURN VARCHAR2,
--   OVERRIDING MEMBER PROCEDURE refit
-- );

CREATE OR REPLACE FUNCTION racer_describe(self vessel)
RETURNS text
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  RETURN concat(vessel_describe(self), '!');
END;
$$;

CREATE OR REPLACE PROCEDURE racer_refit(INOUT self vessel)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  CALL vessel_refit(self);
  self.sails := self.sails + 1;
END;
$$;

CREATE TABLE fleet (
  boat vessel
);

DO $$
DECLARE
  boats vessel[] := ARRAY[
    ROW('Wren', 2, 'sloop')::vessel, ROW('Dart', 3, 'racer')::vessel
  ]::vessel[];
  small vessel := sloop_new();
  "none" vessel;
  v_self_argument vessel;
BEGIN
  FOR i IN 1 .. cardinality(boats) LOOP
    v_self_argument := boats[i];
    CALL vessel_refit_by_type(v_self_argument);
    boats[i] := v_self_argument;
    RAISE NOTICE '%', concat(vessel_describe_by_type(boats[i]));
    INSERT INTO fleet VALUES (boats[i]);
  END LOOP;
  INSERT INTO fleet VALUES (small);
  IF (
    CASE WHEN small IS DISTINCT FROM NULL THEN vessel_rank_of(small) END < CASE
      WHEN boats[plport.subscript(1, cardinality(boats))] IS DISTINCT FROM NULL
        THEN vessel_rank_of(boats[plport.subscript(1, cardinality(boats))])
    END
    AND "none" IS NOT DISTINCT FROM NULL
    AND ROW(plport.within_length(NULL, 10), NULL, 'sloop')::vessel IS DISTINCT FROM NULL
  )
  THEN
    RAISE NOTICE '%',
      concat(
        plport.number_text((CASE WHEN small.object_type IN ('sloop', 'racer') THEN small END).sails)
      );
  END IF;
END;
$$;

SELECT (f.boat).name AS name
FROM fleet AS f
ORDER BY CASE WHEN f.boat IS DISTINCT FROM NULL THEN vessel_rank_of(f.boat) END DESC;
SELECT count(*) FROM fleet WHERE (boat).object_type IN ('sloop', 'racer');
SELECT count(*), count((CASE WHEN (boat).object_type = 'racer' THEN boat END).sails)
FROM fleet
WHERE NOT ((boat).object_type = 'sloop');
SELECT (x.best).name AS name
FROM (
  SELECT (array_agg(
    boat ORDER BY CASE WHEN boat IS DISTINCT FROM NULL THEN vessel_rank_of(boat) END DESC NULLS LAST
  ))[1] AS best
  FROM fleet
) AS x;
