-- line 6: warning PL2013
-- line 7: warning PL2031
-- line 7: warning PL2031
-- line 9: warning PL2013
-- line 12: warning PL2010
-- line 21: warning PL4615
-- line 21: warning PL2031
-- line 22: warning PL2031
-- line 23: warning PL2031
-- line 27: warning PL2031
-- The table is in the database, but no definition in the input tells its columns.
DO $$
BEGIN
  EXECUTE concat('CREATE TABLE ', lower('PARCEL'), ' (
  id numeric(38),
  sent timestamp
)');
END;
$$;

CREATE TYPE send_slip AS (
  id text,
  sent text
);

SET client_min_messages = warning;

CREATE OR REPLACE PROCEDURE send(first_id parcel.id%TYPE, OUT next_id parcel.id%TYPE)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  latest send_slip;
  own_id parcel.id%TYPE := first_id;
  moment timestamp(0);
BEGIN
  INSERT INTO parcel VALUES (own_id, TIMESTAMP '2020-01-02 10:11:12');
  SELECT id, sent INTO STRICT latest FROM parcel;
  moment := latest.sent;
  RAISE NOTICE '%', concat(latest.id, ' ', to_char(moment, 'HH24:MI:SS'));
  next_id := own_id + 1;
END;
$$;

RESET client_min_messages;

-- Nothing here needs these tables, so the package loads without them.
CREATE SCHEMA IF NOT EXISTS tasks;

CREATE OR REPLACE FUNCTION tasks.state()
RETURNS text
LANGUAGE sql STABLE
AS $$
  SELECT substr(nullif(nullif(current_setting('tasks.state', TRUE), ''), '-'), 2)::text;
$$;

CREATE OR REPLACE FUNCTION tasks.set_state_value(new_value text)
RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM set_config('tasks.state', coalesce('=' || new_value, '-'), FALSE);
END;
$$;

CREATE OR REPLACE FUNCTION tasks.echo(given text)
RETURNS text
LANGUAGE plpgsql
AS $$
DECLARE
  same text := given;
BEGIN
  RETURN same;
END;
$$;

DO $$
DECLARE
  n numeric;
  v_next_id_argument parcel.id%TYPE;
BEGIN
  CALL send(9, v_next_id_argument);
  n := v_next_id_argument;
  PERFORM tasks.set_state_value('OPEN');
  n := tasks.echo(n::text);
  RAISE NOTICE '%', concat(tasks.state(), ' ', plport.number_text(n + 1));
END;
$$;
