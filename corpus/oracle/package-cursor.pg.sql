-- line 17: warning PL4606
-- line 43: note PL2110
CREATE TABLE stops (
  place integer CHECK (place::numeric(2) = place),
  name varchar(10)
);

INSERT INTO stops VALUES (1, 'Quay');
INSERT INTO stops VALUES (2, 'Mill');
INSERT INTO stops VALUES (3, 'Hill');
CREATE SCHEMA IF NOT EXISTS route;

CREATE TYPE route.ahead_row AS (
  name varchar(10)
);

CREATE OR REPLACE PROCEDURE route.board(after numeric)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_ahead refcursor := 'route.ahead';
  v_setting text;
BEGIN
  IF plport.is_open(v_ahead) THEN
    IF v_ahead IS NULL THEN
      RAISE invalid_cursor_name;
    END IF;
    CLOSE v_ahead;
  END IF;
  OPEN v_ahead FOR SELECT name FROM stops WHERE place > after ORDER BY place;
  v_setting := set_config('route.ahead.found', '', FALSE);
  v_setting := set_config('route.ahead.rowcount', 0::text, FALSE);
END;
$$;

CREATE OR REPLACE FUNCTION route.next_stop()
RETURNS text
LANGUAGE plpgsql
AS $$
DECLARE
  found_name varchar(10) := 'depot';
  v_ahead refcursor := 'route.ahead';
  v_fetched_found_name varchar(10);
  v_setting text;
BEGIN
  IF v_ahead IS NULL THEN
    RAISE invalid_cursor_name;
  END IF;
  FETCH v_ahead INTO v_fetched_found_name;
  v_setting := set_config('route.ahead.found', FOUND::text, FALSE);
  v_setting := set_config(
    'route.ahead.rowcount',
    (nullif(current_setting('route.ahead.rowcount', TRUE), '')::integer + FOUND::integer)::text,
    FALSE
  );
  IF FOUND THEN
    found_name := v_fetched_found_name;
  END IF;
  RETURN found_name;
END;
$$;

DO $$
DECLARE
  stop route.ahead_row;
  v_ahead refcursor := 'route.ahead';
  v_fetched_stop route.ahead_row;
  v_setting text;
BEGIN
  CALL route.board(0);
  CALL route.board(1);
  RAISE NOTICE '%', concat(route.next_stop());
  IF v_ahead IS NULL THEN
    RAISE invalid_cursor_name;
  END IF;
  FETCH v_ahead INTO v_fetched_stop;
  v_setting := set_config('route.ahead.found', FOUND::text, FALSE);
  v_setting := set_config(
    'route.ahead.rowcount',
    (nullif(current_setting('route.ahead.rowcount', TRUE), '')::integer + FOUND::integer)::text,
    FALSE
  );
  IF FOUND THEN
    stop := v_fetched_stop;
  END IF;
  RAISE NOTICE '%',
    concat(
      stop.name,
      ' ',
      plport.of_open_cursor(
        nullif(current_setting('route.ahead.rowcount', TRUE), '')::integer,
        plport.is_open(v_ahead)
      )
    );
  RAISE NOTICE '%', concat(route.next_stop());
  IF NOT plport.of_open_cursor(
    nullif(current_setting('route.ahead.found', TRUE), '')::boolean,
    plport.is_open(v_ahead)
  ) THEN
    IF v_ahead IS NULL THEN
      RAISE invalid_cursor_name;
    END IF;
    CLOSE v_ahead;
  END IF;
  RAISE NOTICE '%', CASE WHEN plport.is_open(v_ahead) THEN 'open' ELSE 'closed' END;
END;
$$;

-- A nested subprogram reads on from its block's cursor; a loop cannot open one that is open.
CREATE OR REPLACE PROCEDURE pg_temp.block_a177_advance(
  INOUT current_name varchar,
  INOUT v_names refcursor,
  INOUT v_names_rowcount integer
)
LANGUAGE plpgsql
AS $$
DECLARE
  v_fetched_current_name varchar(10);
BEGIN
  IF v_names IS NULL THEN
    RAISE invalid_cursor_name;
  END IF;
  FETCH v_names INTO v_fetched_current_name;
  v_names_rowcount := v_names_rowcount + FOUND::integer;
  IF FOUND THEN
    current_name := v_fetched_current_name;
  END IF;
END;
$$;

DO $$
DECLARE
  v_names refcursor;
  v_names_rowcount integer;
  current_name varchar(10);
  v_s record;
  v_inner_caught_context text;
  v_caught plport.error;
BEGIN
  <<try>>
  BEGIN
    OPEN v_names FOR SELECT name FROM stops AS s ORDER BY place;
    v_names_rowcount := 0;
    BEGIN
      CALL pg_temp.block_a177_advance(current_name, v_names, v_names_rowcount);
    EXCEPTION
      WHEN invalid_cursor_name THEN
        GET STACKED DIAGNOSTICS
          v_caught.state = RETURNED_SQLSTATE, v_caught.message = MESSAGE_TEXT,
          v_caught.context = PG_EXCEPTION_CONTEXT;
        EXIT try;
    END;
    BEGIN
      CALL pg_temp.block_a177_advance(current_name, v_names, v_names_rowcount);
    EXCEPTION
      WHEN invalid_cursor_name THEN
        GET STACKED DIAGNOSTICS
          v_caught.state = RETURNED_SQLSTATE, v_caught.message = MESSAGE_TEXT,
          v_caught.context = PG_EXCEPTION_CONTEXT;
        EXIT try;
    END;
    BEGIN
      RAISE NOTICE '%',
        concat(current_name, ' ', plport.of_open_cursor(v_names_rowcount, v_names IS NOT NULL));
      BEGIN
        IF v_names IS NOT NULL THEN
          RAISE duplicate_cursor;
        END IF;
        FOR v_s IN SELECT name FROM stops AS s ORDER BY place LOOP
          NULL;
        END LOOP;
      EXCEPTION
        WHEN duplicate_cursor THEN
          GET STACKED DIAGNOSTICS v_inner_caught_context = PG_EXCEPTION_CONTEXT;
          RAISE NOTICE '%', plport.sqlerrm(SQLSTATE, SQLERRM, v_inner_caught_context);
      END;
      IF v_names IS NULL THEN
        v_caught := plport.error_of('34000', 'invalid_cursor_name');
        EXIT try;
      END IF;
      CLOSE v_names;
      v_names := NULL;
      FOR v_s IN SELECT s.name FROM stops AS s WHERE s.place = 1 LOOP
        RAISE NOTICE '%', concat(v_s.name);
      END LOOP;
      CALL pg_temp.block_a177_advance(current_name, v_names, v_names_rowcount);
    EXCEPTION
      WHEN invalid_cursor_name THEN
        GET STACKED DIAGNOSTICS
          v_caught.state = RETURNED_SQLSTATE, v_caught.message = MESSAGE_TEXT,
          v_caught.context = PG_EXCEPTION_CONTEXT;
    END;
  END try;
  IF v_caught.state IS NOT NULL THEN
    RAISE NOTICE '%', plport.sqlcode(v_caught.state, v_caught.message, v_caught.context);
  END IF;
END;
$$;
