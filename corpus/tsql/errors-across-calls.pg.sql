-- line 14: note PL2110
-- line 18: note PL3400
-- line 24: note PL2110
-- line 30: note PL2120
-- line 53: note PL2110
-- line 57: warning PL2124
-- line 60: note PL2110
-- line 61: note PL2120
-- line 76: warning PL3604
-- line 82: note PL2110
-- line 83: note PL2120
CREATE TABLE trail (
  note citext CHECK (length(note) <= 40)
);

CREATE TABLE seat (
  id integer PRIMARY KEY,
  isfree boolean
);

INSERT INTO seat VALUES (1, TRUE);

CREATE VIEW freeseat AS
SELECT id, isfree FROM seat WHERE isfree = TRUE
WITH CHECK OPTION;

CREATE OR REPLACE PROCEDURE book_or_error(
  OUT plport_error plport.error,
  p_id integer,
  INOUT p_booked integer
)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_given_p_booked integer := p_booked;
BEGIN
  <<try>>
  BEGIN
    p_booked := p_id;
    BEGIN
      INSERT INTO trail VALUES ('asked');
    EXCEPTION
      WHEN OTHERS THEN
        GET STACKED DIAGNOSTICS
          plport_error.state = RETURNED_SQLSTATE, plport_error.message = MESSAGE_TEXT,
          plport_error.detail = PG_EXCEPTION_DETAIL, plport_error.context = PG_EXCEPTION_CONTEXT,
          plport_error.constraint_name = CONSTRAINT_NAME;
        EXIT try;
    END;
    BEGIN
      INSERT INTO seat VALUES (p_id, FALSE);
    EXCEPTION
      WHEN OTHERS THEN
        GET STACKED DIAGNOSTICS
          plport_error.state = RETURNED_SQLSTATE, plport_error.message = MESSAGE_TEXT,
          plport_error.detail = PG_EXCEPTION_DETAIL, plport_error.context = PG_EXCEPTION_CONTEXT,
          plport_error.constraint_name = CONSTRAINT_NAME;
    END;
  END try;
  IF plport_error.state IS NOT NULL THEN
    p_booked := v_given_p_booked;
  END IF;
END;
$$;

-- book_or_error does the work. Converted callers use that, to keep what it did before an error.
CREATE OR REPLACE PROCEDURE book(p_id integer, INOUT p_booked integer)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_caught plport.error;
BEGIN
  CALL book_or_error(v_caught, p_id, p_booked);
  IF v_caught.state IS NOT NULL THEN
    PERFORM plport.raise_error(v_caught);
  END IF;
END;
$$;

DO $$
DECLARE
  v_booked integer := 0;
  v_caught plport.error;
BEGIN
  -- A callee's earlier write outlives the error that its caller handles, and its output is not given back.
  CALL book_or_error(v_caught, 1, v_booked);
  IF v_caught.state IS NOT NULL THEN
    RAISE NOTICE '%',
      concat(
        plport.error_field('number', v_caught.state, v_caught.detail, v_caught.message),
        ' ',
        v_booked
      );
  END IF;
END;
$$;

SELECT note FROM trail;
DELETE FROM trail;

CREATE OR REPLACE FUNCTION bookandshow_or_error(p_id integer)
RETURNS TABLE (id integer)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
#variable_conflict use_column
DECLARE
  v_failure plport.error;
BEGIN
  <<try>>
  BEGIN
    BEGIN
      INSERT INTO trail VALUES ('shown');
    EXCEPTION
      WHEN OTHERS THEN
        GET STACKED DIAGNOSTICS
          v_failure.state = RETURNED_SQLSTATE, v_failure.message = MESSAGE_TEXT,
          v_failure.detail = PG_EXCEPTION_DETAIL, v_failure.context = PG_EXCEPTION_CONTEXT,
          v_failure.constraint_name = CONSTRAINT_NAME;
        EXIT try;
    END;
    BEGIN
      INSERT INTO seat VALUES (p_id, FALSE);
    EXCEPTION
      WHEN OTHERS THEN
        GET STACKED DIAGNOSTICS
          v_failure.state = RETURNED_SQLSTATE, v_failure.message = MESSAGE_TEXT,
          v_failure.detail = PG_EXCEPTION_DETAIL, v_failure.context = PG_EXCEPTION_CONTEXT,
          v_failure.constraint_name = CONSTRAINT_NAME;
        EXIT try;
    END;
    RETURN QUERY SELECT id FROM seat WHERE id = p_id;
  END try;
  IF v_failure.state IS NOT NULL THEN
    PERFORM plport.hand_back_error(v_failure);
  END IF;
END;
$$;

-- bookandshow_or_error does the work. Converted callers use that, to keep what it did before an error.
CREATE OR REPLACE FUNCTION bookandshow(p_id integer)
RETURNS TABLE (id integer)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
#variable_conflict use_column
DECLARE
  v_caught plport.error;
BEGIN
  RETURN QUERY SELECT * FROM bookandshow_or_error(p_id);
  v_caught := plport.handed_back_error();
  IF v_caught.state IS NOT NULL THEN
    PERFORM plport.raise_error(v_caught);
  END IF;
END;
$$;

-- So it does where the callee gives rows.
CREATE OR REPLACE FUNCTION pg_temp.batch()
RETURNS TABLE (id integer)
LANGUAGE plpgsql
AS $$
#variable_conflict use_column
DECLARE
  v_caught plport.error;
BEGIN
  <<try>>
  BEGIN
    BEGIN
      RETURN QUERY SELECT * FROM bookandshow_or_error(1);
    EXCEPTION
      WHEN OTHERS THEN
        v_caught.state := SQLSTATE;
        EXIT try;
    END;
    v_caught := plport.handed_back_error();
  END try;
  IF v_caught.state IS NOT NULL THEN
    RAISE NOTICE 'taken';
  END IF;
END;
$$;

SELECT * FROM pg_temp.batch();
DROP FUNCTION pg_temp.batch;
SELECT note FROM trail;
DELETE FROM trail;

CREATE OR REPLACE PROCEDURE bookorlog(p_id integer)
LANGUAGE plpgsql
AS $$
DECLARE
  caller_search_path text := current_setting('search_path');
BEGIN
  PERFORM set_config('search_path', 'public, pg_temp', TRUE);
  -- BEGIN TRANSACTION
  INSERT INTO trail VALUES ('undone');
  INSERT INTO seat VALUES (p_id, FALSE);
  -- COMMIT: made when the call ends.
  PERFORM set_config('search_path', caller_search_path, TRUE);
EXCEPTION
  WHEN OTHERS THEN
    -- ROLLBACK: what it undoes is undone with its block.
    INSERT INTO trail VALUES ('logged');
    -- In the source, the writes so far are committed.
    CALL plport.commit_work();
    RAISE EXCEPTION USING MESSAGE = 'The seat is taken', DETAIL = 'Msg 50001, Level 16, State 1';
END;
$$;

-- A log row stays when the error reaches the application.
CALL bookorlog(1);

SELECT note FROM trail;
DELETE FROM trail;

CREATE OR REPLACE PROCEDURE complain_or_error(
  OUT plport_error plport.error,
  INOUT plport_raised plport.error,
  plport_in_try boolean,
  INOUT p_return_code integer DEFAULT 0
)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_given_p_return_code integer := p_return_code;
BEGIN
  p_return_code := 0;
  plport_raised := plport.first_error(
    plport_raised,
    plport.error_of('P0001', 'No seat', 'Msg 50000, Level 16, State 1')
  );
  IF plport_in_try THEN
    PERFORM plport.raise_error(plport_raised);
  END IF;
  INSERT INTO trail VALUES ('went on');
  p_return_code := 5;
EXCEPTION
  WHEN OTHERS THEN
    GET STACKED DIAGNOSTICS
      plport_error.state = RETURNED_SQLSTATE, plport_error.message = MESSAGE_TEXT,
      plport_error.detail = PG_EXCEPTION_DETAIL, plport_error.context = PG_EXCEPTION_CONTEXT,
      plport_error.constraint_name = CONSTRAINT_NAME;
    p_return_code := v_given_p_return_code;
END;
$$;

-- complain_or_error does the work. Converted callers use that, to keep what it did before an error.
CREATE OR REPLACE PROCEDURE complain(INOUT p_return_code integer DEFAULT 0)
LANGUAGE plpgsql
AS $$
DECLARE
  caller_search_path text := current_setting('search_path');
  v_raised plport.error;
  v_caught plport.error;
BEGIN
  PERFORM set_config('search_path', 'public, pg_temp', TRUE);
  CALL complain_or_error(v_caught, v_raised, FALSE, p_return_code);
  IF v_caught.state IS NOT NULL THEN
    -- In the source, the writes so far are committed.
    CALL plport.commit_work();
    PERFORM plport.raise_error(v_caught);
  END IF;
  IF v_raised.state IS NOT NULL THEN
    -- In the source, the writes so far are committed.
    CALL plport.commit_work();
    PERFORM plport.raise_error(v_raised);
  END IF;
  PERFORM set_config('search_path', caller_search_path, TRUE);
END;
$$;

DO $$
DECLARE
  v_code integer;
  v_raised plport.error;
  v_caught plport.error;
BEGIN
  -- Outside TRY, RAISERROR goes on to the return code. Under a caller's TRY it does not.
  CALL complain_or_error(
    plport_error => v_caught,
    plport_raised => v_raised,
    plport_in_try => FALSE,
    p_return_code => v_code
  );
  IF v_caught.state IS NOT NULL THEN
    -- In the source, the writes so far are committed.
    CALL plport.commit_work();
    PERFORM plport.raise_error(v_caught);
  END IF;
  INSERT INTO trail VALUES (concat('code ', v_code));
  IF v_raised.state IS NOT NULL THEN
    -- In the source, the writes so far are committed.
    CALL plport.commit_work();
    PERFORM plport.raise_error(v_raised);
  END IF;
END;
$$;

DO $$
DECLARE
  v_return_code integer := 0;
  v_callee_raised plport.error;
  v_caught plport.error;
BEGIN
  CALL complain_or_error(
    plport_error => v_caught,
    plport_raised => v_callee_raised,
    plport_in_try => TRUE,
    p_return_code => v_return_code
  );
  IF v_caught.state IS NOT NULL THEN
    RAISE NOTICE '%', coalesce(plport.error_text(v_caught.state, v_caught.message), '');
  END IF;
END;
$$;

SELECT note FROM trail ORDER BY note NULLS FIRST;
DELETE FROM trail;

CREATE OR REPLACE PROCEDURE giveup()
LANGUAGE plpgsql
AS $$
BEGIN
  PERFORM plport.note_rollback();
END;
$$;

DO $$
DECLARE
  v_caught plport.error;
  v_resume_at integer;
BEGIN
  -- The block is left at each transaction statement, and entered again there.
  v_resume_at := 0;
  <<transaction>>
  LOOP
    BEGIN
      IF v_resume_at IN (0, 1, 2) THEN
        -- A procedure that returns after it has rolled its caller's transaction back is an error.
        <<try>>
        BEGIN
          IF v_resume_at IN (0, 1) THEN
            IF v_resume_at = 0 THEN
              v_resume_at := 1;
              CONTINUE transaction;
            END IF;
            v_resume_at := 0;
            -- BEGIN TRANSACTION
          END IF;
          IF v_resume_at = 0 THEN
            BEGIN
              INSERT INTO trail VALUES ('half');
            EXCEPTION
              WHEN OTHERS THEN
                GET STACKED DIAGNOSTICS
                  v_caught.state = RETURNED_SQLSTATE, v_caught.message = MESSAGE_TEXT,
                  v_caught.detail = PG_EXCEPTION_DETAIL;
                EXIT try;
            END;
            PERFORM plport.note_rollback(FALSE);
            BEGIN
              CALL giveup();
              PERFORM plport.check_transaction_count();
            EXCEPTION
              WHEN OTHERS THEN
                GET STACKED DIAGNOSTICS
                  v_caught.state = RETURNED_SQLSTATE, v_caught.message = MESSAGE_TEXT,
                  v_caught.detail = PG_EXCEPTION_DETAIL;
                EXIT try;
            END;
          END IF;
          IF v_resume_at = 0 THEN
            v_resume_at := 2;
            CONTINUE transaction;
          END IF;
          v_resume_at := 0;
          -- COMMIT: made when the call ends.
        END try;
      END IF;
      IF v_resume_at = 3 OR (v_resume_at = 0 AND v_caught.state IS NOT NULL) THEN
        IF v_resume_at = 3 OR (v_resume_at = 0 AND plport.ended_transaction(v_caught.detail)) THEN
          IF v_resume_at = 0 THEN
            v_resume_at := 3;
            RAISE SQLSTATE 'TX001' USING MESSAGE = 'rollback'; -- ROLLBACK: no error, but a signal for the handler below.
          END IF;
        END IF;
        RAISE NOTICE '%',
          coalesce(
            plport.error_field('number', v_caught.state, v_caught.detail, v_caught.message)::text,
            ''
          );
      END IF;
    EXCEPTION
      -- The writes above are rolled back.
      WHEN SQLSTATE 'TX001' THEN
        CONTINUE transaction;
    END;
    EXIT;
  END LOOP transaction;
END;
$$;

SELECT count(*)::integer FROM trail;

DO $$
DECLARE
  v_caught_detail text;
BEGIN
  UPDATE freeseat SET isfree = FALSE;
EXCEPTION
  WHEN OTHERS THEN
    GET STACKED DIAGNOSTICS v_caught_detail = PG_EXCEPTION_DETAIL;
    RAISE NOTICE '%',
      coalesce(plport.error_field('number', SQLSTATE, v_caught_detail, SQLERRM)::text, '');
END;
$$;

CREATE OR REPLACE PROCEDURE "free all"()
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_rowcount integer := 0;
  v_left_count text;
BEGIN
  UPDATE seat SET isfree = 1 / (id - 2) + 2 <> 0;
  GET DIAGNOSTICS v_rowcount = ROW_COUNT;
  v_left_count := set_config('plport.row_count', v_rowcount::text, FALSE);
END;
$$;

DO $$
DECLARE
  v_rowcount integer := 0;
BEGIN
  -- @@ROWCOUNT after EXEC is that of the procedure's last statement.
  CALL "free all"();
  v_rowcount := current_setting('plport.row_count')::integer;
  RAISE NOTICE '%', v_rowcount;
END;
$$;

INSERT INTO seat VALUES (2, FALSE);

DO $$
DECLARE
  v_caught_context text;
BEGIN
  CALL "free all"();
EXCEPTION
  WHEN OTHERS THEN
    GET STACKED DIAGNOSTICS v_caught_context = PG_EXCEPTION_CONTEXT;
    RAISE NOTICE '%', coalesce(lower(plport.error_procedure(v_caught_context)), '');
END;
$$;

CREATE OR REPLACE FUNCTION nothirdseat_function()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  IF EXISTS (SELECT * FROM inserted WHERE id = 3) THEN
    RAISE EXCEPTION USING
      MESSAGE = 'Too many',
      DETAIL = 'Msg 50000, Level 16, State 1. The transaction was rolled back.';
  END IF;
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER nothirdseat
AFTER INSERT ON seat
REFERENCING NEW TABLE AS inserted
FOR EACH STATEMENT
EXECUTE FUNCTION nothirdseat_function();

DO $$
DECLARE
  v_trancount integer := 0;
  v_caught plport.error;
  v_resume_at integer;
BEGIN
  -- The block is left at each transaction statement, and entered again there.
  v_resume_at := 0;
  <<transaction>>
  LOOP
    BEGIN
      IF v_resume_at IN (0, 1, 2) THEN
        -- A trigger's ROLLBACK ends the transaction of the code that fired it.
        <<try>>
        BEGIN
          IF v_resume_at IN (0, 1) THEN
            IF v_resume_at = 0 THEN
              v_resume_at := 1;
              CONTINUE transaction;
            END IF;
            v_resume_at := 0;
            -- BEGIN TRANSACTION
          END IF;
          IF v_resume_at = 0 THEN
            v_trancount := v_trancount + 1;
            BEGIN
              INSERT INTO trail VALUES ('with the seat');
            EXCEPTION
              WHEN OTHERS THEN
                GET STACKED DIAGNOSTICS
                  v_caught.state = RETURNED_SQLSTATE, v_caught.detail = PG_EXCEPTION_DETAIL;
                EXIT try;
            END;
            BEGIN
              INSERT INTO seat VALUES (3, FALSE);
            EXCEPTION
              WHEN OTHERS THEN
                GET STACKED DIAGNOSTICS
                  v_caught.state = RETURNED_SQLSTATE, v_caught.detail = PG_EXCEPTION_DETAIL;
                EXIT try;
            END;
          END IF;
          IF v_resume_at = 0 THEN
            v_resume_at := 2;
            CONTINUE transaction;
          END IF;
          v_resume_at := 0;
          -- COMMIT: made when the call ends.
          v_trancount := v_trancount - 1;
        END try;
      END IF;
      IF v_resume_at = 3 OR (v_resume_at = 0 AND v_caught.state IS NOT NULL) THEN
        IF v_resume_at = 3 OR (v_resume_at = 0 AND plport.ended_transaction(v_caught.detail)) THEN
          IF v_resume_at = 0 THEN
            v_resume_at := 3;
            RAISE SQLSTATE 'TX001' USING MESSAGE = 'rollback'; -- ROLLBACK: no error, but a signal for the handler below.
          END IF;
          v_trancount := 0;
        END IF;
        RAISE NOTICE '%', v_trancount;
      END IF;
    EXCEPTION
      -- The writes above are rolled back.
      WHEN SQLSTATE 'TX001' THEN
        CONTINUE transaction;
    END;
    EXIT;
  END LOOP transaction;
END;
$$;

SELECT count(*)::integer FROM trail;
