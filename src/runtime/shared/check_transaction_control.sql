-- Whether a COMMIT here would succeed. Under a handler it always fails, but in other words than in a function if it would
-- succeed without the handler. The two messages are compared, so that the server's language does not matter.
CREATE OR REPLACE PROCEDURE plport.check_transaction_control(INOUT is_allowed boolean)
LANGUAGE plpgsql AS $$
BEGIN
  COMMIT;
EXCEPTION
  WHEN invalid_transaction_termination THEN
    -- The cursor that a package shares among its routines would be closed.
    is_allowed := SQLERRM <> plport.refusal_to_commit()
      AND NOT EXISTS (SELECT FROM pg_catalog.pg_cursors WHERE name LIKE '%.%' AND NOT is_holdable);
END;
$$;
