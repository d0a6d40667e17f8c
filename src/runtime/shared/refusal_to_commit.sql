-- What PostgreSQL says to a COMMIT in a function, in an open transaction, or under a caller's handler.
CREATE OR REPLACE FUNCTION plport.refusal_to_commit() RETURNS text
LANGUAGE plpgsql AS $$
BEGIN
  COMMIT;
  RETURN NULL;
EXCEPTION
  WHEN invalid_transaction_termination THEN RETURN SQLERRM;
END;
$$;
