-- A trigger's WHEN, a package's initialisation and the emptying of an OUT parameter come before any initial value.
CREATE TABLE batch (
  pieces numeric,
  part numeric
);

CREATE OR REPLACE FUNCTION batch_part_function()
RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
  IF (NEW.pieces <> 0) IS NOT TRUE THEN
    RETURN NEW;
  END IF;
  DECLARE
    one_part numeric := 1 / NEW.pieces;
  BEGIN
    NEW.part := one_part;
  END;
  RETURN NEW;
END;
$$;

CREATE OR REPLACE TRIGGER batch_part
BEFORE INSERT ON batch
FOR EACH ROW
EXECUTE FUNCTION batch_part_function();

INSERT INTO batch (pieces) VALUES (0);
INSERT INTO batch (pieces) VALUES (4);

CREATE OR REPLACE FUNCTION batches()
RETURNS numeric
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  n numeric;
BEGIN
  SELECT count(*) INTO STRICT n FROM batch;
  RETURN n;
END;
$$;

CREATE SCHEMA IF NOT EXISTS plant;

CREATE OR REPLACE PROCEDURE plant.show(
  caption text DEFAULT 'batches',
  INOUT result numeric DEFAULT NULL
)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  PERFORM plant.initialize_package();
  result := NULL;
  DECLARE
    n numeric := batches();
    passed_in numeric := result;
  BEGIN
    RAISE NOTICE '%',
      concat(caption, ' ', plport.number_text(n), ' [', plport.number_text(passed_in), ']');
  END;
END;
$$;

CREATE OR REPLACE FUNCTION plant.initialize_package()
RETURNS void
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  IF current_setting('plant.package_initialized', TRUE) = 'yes' THEN
    RETURN;
  END IF;
  PERFORM set_config('plant.package_initialized', 'yes', FALSE);
  INSERT INTO batch (pieces) VALUES (2);
END;
$$;

DO $$
DECLARE
  n numeric := 5;
  r record;
BEGIN
  CALL plant.show(result => n);
  FOR r IN SELECT * FROM batch ORDER BY pieces LOOP
    RAISE NOTICE '%', concat(plport.number_text(r.pieces), ':', plport.number_text(r.part));
  END LOOP;
END;
$$;
