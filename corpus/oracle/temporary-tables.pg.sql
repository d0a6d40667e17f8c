-- line 2: note PL2300
-- line 2: warning PL4001
-- line 19: note PL2120
CREATE UNLOGGED TABLE for_transaction (
  n integer CHECK (n::numeric(4) = n)
);

CALL plport.make_rows_private('for_transaction', 'delete rows');

CREATE UNLOGGED TABLE for_session (
  n integer PRIMARY KEY DEFERRABLE,
  twice bigint GENERATED ALWAYS AS (n::bigint * 2) STORED
);

CALL plport.make_rows_private('for_session', 'preserve rows');

BEGIN;
INSERT INTO for_transaction VALUES (1);
INSERT INTO for_session (n) VALUES (1);
SELECT count(*) FROM for_transaction;
COMMIT;
SELECT count(*) FROM for_transaction;

BEGIN;
INSERT INTO for_session (n) VALUES (2);
UPDATE for_session SET n = n + 10;
COMMIT;
SELECT n, twice FROM for_session ORDER BY n;

BEGIN;

DO $$
DECLARE
  left_over numeric;
BEGIN
  INSERT INTO for_transaction VALUES (2);
  CALL plport.empty_transaction_tables();
  CALL plport.commit_work();
  SELECT count(*) INTO STRICT left_over FROM for_transaction;
  RAISE NOTICE '%', concat(plport.number_text(left_over));
END;
$$;

COMMIT;
DELETE FROM for_session;
SELECT count(*) FROM for_session;

SET client_min_messages = warning;
DROP TABLE for_session CASCADE;
RESET client_min_messages;
