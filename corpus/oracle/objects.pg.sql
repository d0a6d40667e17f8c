CREATE TYPE tank AS (
  litres numeric,
  label varchar(10)
);

CREATE OR REPLACE FUNCTION tank_new(p_label text)
RETURNS tank
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  self tank := ROW(NULL, NULL)::tank;
BEGIN
  self.label := p_label;
  self.litres := 0;
  RETURN self;
END;
$$;

CREATE OR REPLACE FUNCTION tank_describe(self tank)
RETURNS text
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN concat(self.label, ' holds ', plport.number_text(self.litres));
END;
$$;

CREATE OR REPLACE PROCEDURE tank_fill(INOUT self tank, added numeric)
LANGUAGE plpgsql
AS $$
BEGIN
  self.litres := self.litres + added;
END;
$$;

DO $$
DECLARE
  spare tank := tank_new('spare');
BEGIN
  CALL tank_fill(spare, 12);
  RAISE NOTICE '%', concat(tank_describe(spare));
END;
$$;

CREATE TABLE yards (
  kept tank
);

INSERT INTO yards VALUES (ROW(3, 'small')::tank);
SELECT (y.kept).label AS label, tank_describe(y.kept) FROM yards AS y;
