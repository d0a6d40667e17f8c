CREATE TABLE refused (
  id integer
);

CREATE TABLE accepted (
  id integer
);

CREATE TABLE trail (
  id integer
);

-- A message of severity 10 is no error, so the rollback must raise one.
CREATE OR REPLACE FUNCTION refusing_function()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  RAISE NOTICE 'refused';
  RAISE EXCEPTION USING
    MESSAGE = 'The transaction ended in the trigger. The batch has been aborted.',
    DETAIL = 'Msg 3609, Level 16, State 1. The transaction was rolled back.';
  RAISE NOTICE 'refused';
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER refusing
AFTER INSERT ON refused
REFERENCING NEW TABLE AS inserted
FOR EACH STATEMENT
EXECUTE FUNCTION refusing_function();

CREATE OR REPLACE FUNCTION trying_function()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  -- SAVEPOINT beforetrail
  BEGIN
    INSERT INTO trail VALUES (1);
    RAISE SQLSTATE 'TX001' USING MESSAGE = 'rollback'; -- ROLLBACK: no error, but a signal for the handler below.
  EXCEPTION
    -- The writes above are rolled back.
    WHEN SQLSTATE 'TX001' THEN
      NULL;
  END;
  INSERT INTO trail VALUES (2);
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER trying
AFTER INSERT ON accepted
REFERENCING NEW TABLE AS inserted
FOR EACH STATEMENT
EXECUTE FUNCTION trying_function();

INSERT INTO refused VALUES (1);
INSERT INTO accepted VALUES (1);

SELECT
  (SELECT count(*)::integer FROM refused),
  (SELECT count(*)::integer FROM accepted),
  (SELECT sum(id)::integer FROM trail);
