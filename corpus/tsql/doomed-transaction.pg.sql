-- line 5: note PL2300
-- line 6: note PL2110
-- line 7: note PL2120
-- line 13: warning PL3616
-- line 14: warning PL3616
-- Under XACT_ABORT a caught error leaves a transaction that cannot commit.
CREATE TABLE slots (
  slot integer PRIMARY KEY
);

CREATE OR REPLACE PROCEDURE fill_slots()
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_trancount integer := 0;
  v_caught_state text;
  v_resume_at integer;
BEGIN
  -- The block is left at each transaction statement, and entered again there.
  v_resume_at := 0;
  <<transaction>>
  LOOP
    BEGIN
      IF v_resume_at IN (0, 1, 2) THEN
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
              INSERT INTO slots VALUES (1);
            EXCEPTION
              WHEN OTHERS THEN
                v_caught_state := SQLSTATE;
                EXIT try;
            END;
            BEGIN
              INSERT INTO slots VALUES (1);
            EXCEPTION
              WHEN OTHERS THEN
                v_caught_state := SQLSTATE;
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
      IF v_resume_at = 3 OR (v_resume_at = 0 AND v_caught_state IS NOT NULL) THEN
        IF v_resume_at = 3 OR (v_resume_at = 0 AND -least(v_trancount, 1) = -1) THEN
          IF v_resume_at = 0 THEN
            v_resume_at := 3;
            RAISE SQLSTATE 'TX001' USING MESSAGE = 'rollback'; -- ROLLBACK: no error, but a signal for the handler below.
          END IF;
          v_resume_at := 0;
          -- ROLLBACK: what it undoes is undone with its block.
          v_trancount := 0;
        END IF;
        IF -least(v_trancount, 1) = 1 THEN
          -- COMMIT: made when the call ends.
          v_trancount := v_trancount - 1;
        END IF;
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

CALL fill_slots();
SELECT count(*)::integer FROM slots;
