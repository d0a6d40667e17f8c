SET client_min_messages = warning;
CREATE EXTENSION IF NOT EXISTS citext;
CREATE SCHEMA IF NOT EXISTS plport;

-- The definitions of the constraints that are switched off.
CREATE TABLE IF NOT EXISTS plport.disabled_constraints (relation regclass, name text, definition text);

-- Drops these constraints, or all checks and foreign keys of the table, and keeps their definitions.
CREATE OR REPLACE PROCEDURE plport.disable_constraints(target regclass, VARIADIC names text[] DEFAULT NULL)
LANGUAGE plpgsql AS $$
DECLARE
  dropped text;
BEGIN
  FOR dropped IN
    INSERT INTO plport.disabled_constraints
    SELECT conrelid, conname, pg_get_constraintdef(oid)
    FROM pg_constraint
    WHERE conrelid = target AND coalesce(conname = ANY (names), contype IN ('c', 'f'))
    RETURNING name
  LOOP
    EXECUTE format('ALTER TABLE %s DROP CONSTRAINT %I', target, dropped);
  END LOOP;
END;
$$;

-- Adds disabled constraints again. The rows that exist are not checked against checks and foreign keys.
CREATE OR REPLACE PROCEDURE plport.enable_constraints(target regclass, VARIADIC names text[] DEFAULT NULL)
LANGUAGE plpgsql AS $$
DECLARE
  kept plport.disabled_constraints;
BEGIN
  FOR kept IN
    DELETE FROM plport.disabled_constraints WHERE relation = target AND coalesce(name = ANY (names), true) RETURNING *
  LOOP
    EXECUTE format('ALTER TABLE %s ADD CONSTRAINT %I %s', target, kept.name, kept.definition)
      || CASE WHEN kept.definition ~ '^(CHECK|FOREIGN)' THEN ' NOT VALID' ELSE '' END;
  END LOOP;
END;
$$;

-- The number, severity or state of an error: from its detail if converted code raised it, else SQL Server's for that fault.
CREATE OR REPLACE FUNCTION plport.error_field(field text, code text, detail text) RETURNS integer
LANGUAGE sql IMMUTABLE
RETURN (
  coalesce(
    regexp_match(detail, '^Msg (\d+), Level (\d+), State (\d+)$')::integer[],
    CASE code
      WHEN '23505' THEN ARRAY[2627, 14, 1]
      WHEN '23503' THEN ARRAY[547, 16, 0]
      WHEN '23514' THEN ARRAY[547, 16, 0]
      WHEN '23502' THEN ARRAY[515, 16, 2]
      WHEN '22012' THEN ARRAY[8134, 16, 1]
      WHEN '22001' THEN ARRAY[8152, 16, 14]
      WHEN '22003' THEN ARRAY[8115, 16, 2]
      WHEN '22P02' THEN ARRAY[245, 16, 1]
      WHEN '22007' THEN ARRAY[241, 16, 1]
      WHEN '22008' THEN ARRAY[242, 16, 3]
      WHEN '21000' THEN ARRAY[512, 16, 1]
      WHEN '40P01' THEN ARRAY[1205, 13, 51]
      WHEN '55P03' THEN ARRAY[1222, 16, 45]
      WHEN '42P01' THEN ARRAY[208, 16, 1]
      ELSE ARRAY[50000, 16, 1]
    END
  )
)[array_position(ARRAY['number', 'severity', 'state'], field)];

RESET client_min_messages;

-- Rows may break a constraint while it is off; sp_addtype makes an alias type.
CREATE DOMAIN badge AS citext CHECK (length(VALUE) <= 4);

CREATE TABLE staff (
  id badge PRIMARY KEY,
  boss badge CONSTRAINT has_boss REFERENCES staff (id)
);

CALL plport.disable_constraints('staff');
INSERT INTO staff VALUES ('b', 'a');
INSERT INTO staff VALUES ('a', NULL);
CALL plport.enable_constraints('staff');

DO $$
DECLARE
  v_error_detail text;
BEGIN
  INSERT INTO staff VALUES ('c', 'z');
EXCEPTION
  WHEN OTHERS THEN
    GET STACKED DIAGNOSTICS v_error_detail = PG_EXCEPTION_DETAIL;
    RAISE NOTICE '%', coalesce(plport.error_field('number', SQLSTATE, v_error_detail)::text, '');
END;
$$;

SELECT count(*)::integer FROM staff;
