-- line 16: note PL2110
CREATE TABLE moorings (
  berth integer CHECK (berth::numeric(2) = berth),
  boat varchar(10)
);

INSERT INTO moorings VALUES (1, 'Tern');

CREATE OR REPLACE FUNCTION boat_at(wanted numeric)
RETURNS text
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  name varchar(10);
BEGIN
  SELECT boat INTO STRICT name FROM moorings WHERE berth = wanted;
  RETURN name;
END;
$$;

CREATE OR REPLACE FUNCTION boat_at_or_null(wanted numeric)
RETURNS text
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  RETURN boat_at(wanted);
EXCEPTION
  -- As in Oracle, where SQL takes this error for the end of the data.
  WHEN no_data_found THEN
    RETURN NULL;
END;
$$;

CREATE OR REPLACE FUNCTION sign_for(wanted numeric)
RETURNS text
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  RETURN concat('For ', boat_at(wanted));
EXCEPTION
  -- As in Oracle, where SQL takes this error for the end of the data.
  WHEN no_data_found THEN
    RETURN NULL;
END;
$$;

SELECT boat_at_or_null(1), boat_at_or_null(2), sign_for(1), sign_for(2);

DO $$
DECLARE
  v_caught_state text;
BEGIN
  <<try>>
  BEGIN
    BEGIN
      INSERT INTO moorings VALUES (3, boat_at_or_null(9));
    EXCEPTION
      WHEN no_data_found THEN
        v_caught_state := SQLSTATE;
        EXIT try;
    END;
    BEGIN
      RAISE NOTICE '%', concat(boat_at(2));
    EXCEPTION
      WHEN no_data_found THEN
        v_caught_state := SQLSTATE;
    END;
  END try;
  IF v_caught_state IS NOT NULL THEN
    RAISE NOTICE 'raised in PL/SQL';
  END IF;
END;
$$;

SELECT boat FROM moorings WHERE berth = 3;
