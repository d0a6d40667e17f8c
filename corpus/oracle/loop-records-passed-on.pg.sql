-- The record of a FOR loop can be piped, returned and passed as a record of a declared type.
CREATE TABLE lot (
  id integer CHECK (id::numeric(5) = id),
  title varchar(20)
);

INSERT INTO lot VALUES (4, 'a "big", lot');
CREATE SCHEMA IF NOT EXISTS auction;

CREATE OR REPLACE FUNCTION auction.loud()
RETURNS SETOF lot
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  r record;
BEGIN
  FOR r IN SELECT id, upper(title) FROM lot LOOP
    RETURN NEXT r::text::lot;
  END LOOP;
END;
$$;

CREATE OR REPLACE FUNCTION auction.halved()
RETURNS lot
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  r record;
BEGIN
  FOR r IN SELECT id::numeric / 2 AS id, title FROM lot LOOP
    RETURN ROW(r.id, r.title)::lot;
  END LOOP;
END;
$$;

CREATE OR REPLACE PROCEDURE auction.show(given lot)
LANGUAGE plpgsql
AS $$
BEGIN
  RAISE NOTICE '%', concat(given.id, ' ', given.title);
END;
$$;

SELECT * FROM auction.loud() AS loud_row;

DO $$
DECLARE
  kept lot[] := ARRAY[]::lot[];
  copy lot;
  r record;
BEGIN
  CALL auction.show(auction.halved());
  FOR r IN SELECT * FROM lot LOOP
    CALL auction.show(r::text::lot);
    copy := r;
    kept := array_append(kept, NULL);
    kept[plport.subscript(1, cardinality(kept))] := r;
  END LOOP;
  CALL auction.show(copy);
  CALL auction.show(kept[plport.subscript(1, cardinality(kept))]);
END;
$$;
