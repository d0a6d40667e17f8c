CREATE TABLE parcels (
  id bigint PRIMARY KEY,
  town varchar(9)
);

INSERT INTO parcels SELECT level, 'Wick' FROM generate_series(1, 5) AS level;

CREATE OR REPLACE FUNCTION tally(wanted numeric)
RETURNS text
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  same integer;
  other integer;
BEGIN
  SELECT count(*) INTO STRICT same FROM parcels WHERE id = plport.as_key(wanted);
  SELECT count(*) INTO STRICT other FROM parcels WHERE NOT (plport.as_key(wanted) = id);
  RETURN concat(same, '/', other);
END;
$$;

SELECT tally(2), tally(2.4), tally(1e30), tally(NULL);
