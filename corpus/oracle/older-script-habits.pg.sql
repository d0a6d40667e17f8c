-- line 2: note PL2300
-- line 11: warning PL2031
-- line 13: warning PL4003
CREATE TABLE gauges (
  id integer,
  site varchar(30)
);

-- CREATE PUBLIC SYNONYM gauges FOR gauges;

CREATE SCHEMA IF NOT EXISTS flags;

CREATE OR REPLACE FUNCTION flags."true"()
RETURNS integer
LANGUAGE sql IMMUTABLE
AS $$
  SELECT 1;
$$;

CREATE OR REPLACE FUNCTION flags."false"()
RETURNS integer
LANGUAGE sql IMMUTABLE
AS $$
  SELECT 0;
$$;

CREATE OR REPLACE FUNCTION gauges_added_function()
RETURNS trigger
LANGUAGE plpgsql
AS $$
DECLARE
  place varchar := 'unknown';
BEGIN
  IF NEW.ctid IS NOT NULL THEN
    RAISE NOTICE '%', concat(place, flags."true"(), flags."false"());
  END IF;
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER gauges_added
AFTER INSERT ON gauges
FOR EACH ROW
EXECUTE FUNCTION gauges_added_function();

INSERT INTO gauges SELECT 1, global_name FROM plport.all_global_name;
SELECT count(*) FROM gauges WHERE site = upper(current_database()::text);
SELECT count(*)
FROM plport.all_own_role_privs, plport.all_session_roles, plport.all_roles
WHERE granted_role = 'NO_SUCH_ROLE';
