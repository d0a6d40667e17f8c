-- line 4: warning PL4615
-- line 5: warning PL4615
-- line 17: warning PL2124
-- line 22: note PL2110
-- line 40: warning PL2122
-- line 47: note PL2300
-- line 48: note PL2110
-- line 48: warning PL2124
-- line 48: warning PL2126
CREATE TABLE entry (
  n numeric PRIMARY KEY
);

CREATE SCHEMA IF NOT EXISTS journal;

CREATE OR REPLACE FUNCTION journal.notes_store()
RETURNS text
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  IF current_setting('journal.notes', TRUE) IS DISTINCT FROM 'ready' THEN
    PERFORM plport.set_state('journal.notes', 'ready');
    PERFORM plport.store_map('journal.notes', '{}');
  END IF;
  RETURN 'journal.notes';
END;
$$;

CREATE OR REPLACE FUNCTION journal.notes()
RETURNS text[]
LANGUAGE plpgsql STABLE
AS $$
BEGIN
  RETURN plport.map_items(plport.stored_map(journal.notes_store()));
END;
$$;

CREATE OR REPLACE FUNCTION journal.set_notes_value(new_value text[])
RETURNS void
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM plport.store_map(journal.notes_store(), plport.map_of(new_value));
END;
$$;

CREATE OR REPLACE FUNCTION journal.last_note()
RETURNS text
LANGUAGE sql STABLE
AS $$
  SELECT substr(
    nullif(nullif(current_setting('journal.last_note', TRUE), ''), '-'),
    2
  )::varchar(20);
$$;

CREATE OR REPLACE FUNCTION journal.set_last_note_value(new_value text)
RETURNS void
LANGUAGE plpgsql
AS $$
DECLARE
  fitted varchar(20) := new_value;
BEGIN
  PERFORM plport.set_state('journal.last_note', coalesce('=' || fitted::text, '-'));
END;
$$;

CREATE OR REPLACE PROCEDURE journal.note(text text)
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM plport.store_pages(
    journal.notes_store(),
    plport.map_put(
      journal.notes_store(),
      plport.map_count(journal.notes_store()) + 1,
      plport.within_length(text, 20)
    )
  );
  PERFORM journal.set_last_note_value(text);
END;
$$;

-- A ROLLBACK leaves a package's variables alone.
DO $$
DECLARE
  v_package_state text[];
BEGIN
  BEGIN
    INSERT INTO entry VALUES (1);
    CALL journal.note('before');
    v_package_state := plport.package_state();
    RAISE SQLSTATE 'TX001' USING MESSAGE = 'rollback'; -- ROLLBACK: no error, but a signal for the handler below.
  EXCEPTION
    -- The writes above are rolled back.
    WHEN SQLSTATE 'TX001' THEN
      PERFORM plport.restore_state(v_package_state);
  END;
  RAISE NOTICE '%', concat(journal.last_note(), ' ', plport.map_count(journal.notes_store()));
END;
$$;

-- What a nested procedure assigns outlives its error.
CREATE OR REPLACE PROCEDURE pg_temp.block_13a7_load_or_error(
  OUT plport_error plport.error,
  INOUT stage varchar
)
LANGUAGE plpgsql
AS $$
BEGIN
  stage := 'load';
  RAISE no_data_found;
EXCEPTION
  WHEN OTHERS THEN
    GET STACKED DIAGNOSTICS
      plport_error.state = RETURNED_SQLSTATE, plport_error.message = MESSAGE_TEXT,
      plport_error.detail = PG_EXCEPTION_DETAIL, plport_error.context = PG_EXCEPTION_CONTEXT,
      plport_error.constraint_name = CONSTRAINT_NAME;
END;
$$;

-- block_13a7_load_or_error does the work. Converted callers use that, to keep what it did before an error.
CREATE OR REPLACE PROCEDURE pg_temp.block_13a7_load(INOUT stage varchar)
LANGUAGE plpgsql
AS $$
DECLARE
  v_caught plport.error;
BEGIN
  CALL pg_temp.block_13a7_load_or_error(v_caught, stage);
  IF v_caught.state IS NOT NULL THEN
    PERFORM plport.raise_error(v_caught);
  END IF;
END;
$$;

DO $$
DECLARE
  stage varchar(10) := 'none';
  v_caught plport.error;
BEGIN
  CALL pg_temp.block_13a7_load_or_error(v_caught, stage);
  IF v_caught.state = 'P0002' THEN
    RAISE NOTICE '%', concat(stage);
  ELSIF v_caught.state IS NOT NULL THEN
    PERFORM plport.raise_error(v_caught);
  END IF;
END;
$$;

CREATE OR REPLACE PROCEDURE copy_in_batches_or_error(OUT plport_error plport.error)
LANGUAGE plpgsql
AS $$
DECLARE
  caller_search_path text := current_setting('search_path');
  v_wanted refcursor;
  batch numeric[];
  v_fetched_batch numeric;
BEGIN
  PERFORM set_config('search_path', 'public, pg_temp', TRUE);
  v_wanted := plport.cursor_name(v_wanted);
  BEGIN
    EXECUTE plport.held_cursor(v_wanted, 'SELECT level + 10 FROM generate_series(1, 6) AS level');
  EXCEPTION
    WHEN OTHERS THEN
      GET STACKED DIAGNOSTICS
        plport_error.state = RETURNED_SQLSTATE, plport_error.message = MESSAGE_TEXT,
        plport_error.detail = PG_EXCEPTION_DETAIL, plport_error.context = PG_EXCEPTION_CONTEXT,
        plport_error.constraint_name = CONSTRAINT_NAME;
      PERFORM set_config('search_path', caller_search_path, TRUE);
      RETURN;
  END;
  LOOP
    BEGIN
      batch := '{}';
      WHILE cardinality(batch) < 2 LOOP
        FETCH v_wanted INTO v_fetched_batch;
        EXIT WHEN NOT FOUND;
        batch := array_append(batch, v_fetched_batch);
      END LOOP;
    EXCEPTION
      WHEN OTHERS THEN
        GET STACKED DIAGNOSTICS
          plport_error.state = RETURNED_SQLSTATE, plport_error.message = MESSAGE_TEXT,
          plport_error.detail = PG_EXCEPTION_DETAIL, plport_error.context = PG_EXCEPTION_CONTEXT,
          plport_error.constraint_name = CONSTRAINT_NAME;
        PERFORM set_config('search_path', caller_search_path, TRUE);
        RETURN;
    END;
    EXIT WHEN cardinality(batch) = 0;
    FOR i IN 1 .. coalesce(cardinality(batch), 0) LOOP
      BEGIN
        INSERT INTO entry VALUES (batch[i]);
      EXCEPTION
        WHEN OTHERS THEN
          GET STACKED DIAGNOSTICS
            plport_error.state = RETURNED_SQLSTATE, plport_error.message = MESSAGE_TEXT,
            plport_error.detail = PG_EXCEPTION_DETAIL, plport_error.context = PG_EXCEPTION_CONTEXT,
            plport_error.constraint_name = CONSTRAINT_NAME;
          PERFORM set_config('search_path', caller_search_path, TRUE);
          RETURN;
      END;
    END LOOP;
    CALL plport.commit_work();
  END LOOP;
  v_wanted := plport.close_cursor(v_wanted);
  PERFORM set_config('search_path', caller_search_path, TRUE);
END;
$$;

-- copy_in_batches_or_error does the work. Converted callers use that, to keep what it did before an error.
CREATE OR REPLACE PROCEDURE copy_in_batches()
LANGUAGE plpgsql
AS $$
DECLARE
  caller_search_path text := current_setting('search_path');
  v_caught plport.error;
BEGIN
  PERFORM set_config('search_path', 'public, pg_temp', TRUE);
  CALL copy_in_batches_or_error(v_caught);
  IF v_caught.state IS NOT NULL THEN
    PERFORM plport.raise_error(v_caught);
  END IF;
  PERFORM set_config('search_path', caller_search_path, TRUE);
END;
$$;

-- A cursor is read across commits, which stay when a later batch fails.
INSERT INTO entry VALUES (16);

DO $$
DECLARE
  v_caught plport.error;
BEGIN
  CALL copy_in_batches_or_error(v_caught);
  IF v_caught.state = '23505' THEN
    CALL plport.rollback_work(all_of_it => TRUE);
  ELSIF v_caught.state IS NOT NULL THEN
    PERFORM plport.raise_error(v_caught);
  END IF;
END;
$$;

SELECT string_agg(plport.number_text(n), ' ' ORDER BY n) FROM entry;
