-- line 8: warning PL2124
-- line 10: warning PL3613
-- line 20: warning PL3613
-- line 25: warning PL3613
CREATE TABLE step (
  n integer PRIMARY KEY
);

-- Schema comparison tools end their scripts like this.
BEGIN;

INSERT INTO step VALUES (1);

DO $$
DECLARE
  v_error integer := 0;
  v_trancount integer := 0;
BEGIN
  v_trancount := 1;
  IF v_error <> 0 AND v_trancount > 0 THEN
    -- ROLLBACK: what it undoes is undone with its block.
    NULL;
  END IF;
END;
$$;

DO $$
DECLARE
  v_trancount integer := 0;
BEGIN
  v_trancount := 1;
  RAISE NOTICE 'applied';
  v_trancount := v_trancount - 1;
END;
$$;

COMMIT;
BEGIN;
INSERT INTO step VALUES (2);
ROLLBACK;
BEGIN;
INSERT INTO step VALUES (3);

DO $$
BEGIN
  INSERT INTO step VALUES (1);
EXCEPTION
  WHEN OTHERS THEN
    PERFORM set_config('plport.rollback', 'on', TRUE);
END;
$$;

SELECT 'ROLLBACK AND CHAIN' WHERE current_setting('plport.rollback', TRUE) = 'on'
\gexec

COMMIT;
BEGIN;
INSERT INTO step VALUES (4);

DO $$
BEGIN
  INSERT INTO step VALUES (5);
EXCEPTION
  WHEN OTHERS THEN
    PERFORM set_config('plport.rollback', 'on', TRUE);
END;
$$;

SELECT 'ROLLBACK AND CHAIN' WHERE current_setting('plport.rollback', TRUE) = 'on'
\gexec

COMMIT;

-- Were a transaction still open, this would undo its rows too.
BEGIN;
ROLLBACK;
SELECT n FROM step ORDER BY n;
