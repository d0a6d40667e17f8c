CREATE TABLE gate (
  n integer CHECK (n::numeric(4) = n)
);

BEGIN;
LOCK TABLE gate IN EXCLUSIVE MODE;
INSERT INTO gate VALUES (1);
COMMIT;
SELECT n FROM gate;
