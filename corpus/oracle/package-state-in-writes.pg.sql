-- line 5: warning PL4615
-- A write reads a package's variable once, before its triggers change it.
CREATE TABLE bells (
  id integer CHECK (id::numeric(2) = id),
  rung numeric
);

INSERT INTO bells SELECT level, 0 FROM generate_series(1, 3) AS level;
CREATE SCHEMA IF NOT EXISTS tower;

CREATE OR REPLACE FUNCTION tower.peals()
RETURNS numeric
LANGUAGE sql STABLE
AS $$
  SELECT substr(
    nullif(coalesce(nullif(current_setting('tower.peals', TRUE), ''), '=' || 7::numeric), '-'),
    2
  )::numeric;
$$;

CREATE OR REPLACE FUNCTION tower.set_peals_value(new_value numeric)
RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM set_config('tower.peals', coalesce('=' || new_value, '-'), FALSE);
END;
$$;

CREATE OR REPLACE PROCEDURE tower.ring()
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM tower.set_peals_value(tower.peals() + 1);
END;
$$;

CREATE OR REPLACE FUNCTION bell_rung_function()
RETURNS trigger
LANGUAGE plpgsql
AS $$
BEGIN
  CALL tower.ring();
  RETURN NEW;
END;
$$;

CREATE OR REPLACE TRIGGER bell_rung
BEFORE UPDATE ON bells
FOR EACH ROW
EXECUTE FUNCTION bell_rung_function();

DO $$
DECLARE
  v_peals numeric;
BEGIN
  v_peals := tower.peals();
  UPDATE bells SET rung = v_peals;
  RAISE NOTICE '%', concat(plport.number_text(tower.peals()));
END;
$$;

SELECT min(rung), max(rung) FROM bells;
