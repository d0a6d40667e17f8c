CREATE SCHEMA IF NOT EXISTS scale;

CREATE TYPE scale.load AS (
  kilos numeric
);

CREATE OR REPLACE FUNCTION scale.weigh(item numeric)
RETURNS numeric
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN item;
END;
$$;

CREATE OR REPLACE FUNCTION scale.tare()
RETURNS scale.load
LANGUAGE plpgsql
AS $$
DECLARE
  made scale.load;
BEGIN
  RETURN made;
END;
$$;

CREATE OR REPLACE FUNCTION scale.unit()
RETURNS text
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN 'kg';
END;
$$;

CREATE VIEW units AS
SELECT scale.unit() AS name;

SELECT scale.weigh(2);

SET client_min_messages = warning;
DROP FUNCTION IF EXISTS scale.tare();
DROP TYPE IF EXISTS scale.load;

CREATE TYPE scale.load AS (
  kilos numeric,
  bags numeric
);

DROP FUNCTION IF EXISTS scale.weigh(numeric);
RESET client_min_messages;

CREATE OR REPLACE FUNCTION scale.weigh(parcel numeric, extra numeric DEFAULT 1)
RETURNS text
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN nullif(concat(plport.number_text(parcel + extra), scale.unit()), '');
END;
$$;

CREATE OR REPLACE FUNCTION scale.tare()
RETURNS scale.load
LANGUAGE plpgsql
AS $$
DECLARE
  made scale.load := ROW(NULL, 3)::scale.load;
BEGIN
  RETURN made;
END;
$$;

CREATE OR REPLACE FUNCTION scale.unit()
RETURNS text
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN 'lb';
END;
$$;

SELECT scale.weigh(parcel => 2), name FROM units;

DO $$
BEGIN
  RAISE NOTICE '%', concat(plport.number_text((scale.tare()).bags));
END;
$$;

CREATE TYPE cost_part AS (
  price numeric
);

CREATE OR REPLACE FUNCTION cost(n numeric)
RETURNS numeric
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  one cost_part := ROW(2)::cost_part;
BEGIN
  RETURN one.price * n;
END;
$$;

SET client_min_messages = warning;
DROP FUNCTION IF EXISTS cost(numeric);
RESET client_min_messages;

CREATE OR REPLACE FUNCTION cost(parts numeric)
RETURNS numeric
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  one cost_part := ROW(5)::cost_part;
BEGIN
  RETURN one.price * parts;
END;
$$;

SELECT cost(parts => 2);
