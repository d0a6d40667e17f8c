-- ROLLBACK of what no block has undone: the callers' work, and with all_of_it the routine's own. Where the callers do not
-- allow that and there is such work, this fails with an error that no handler takes, so that no part of it is committed.
CREATE OR REPLACE PROCEDURE plport.rollback_work(all_of_it boolean DEFAULT FALSE)
LANGUAGE plpgsql AS $$
DECLARE
  is_allowed boolean;
  has_deferred CONSTANT boolean := coalesce(current_setting('plport.commit_deferred', TRUE) = 'on', FALSE);
  kept text[];
  state text[];
BEGIN
  CALL plport.check_transaction_control(is_allowed);
  IF is_allowed AND NOT has_deferred THEN
    kept := plport.call_settings();
    state := plport.package_state();
    ROLLBACK;
    PERFORM plport.restore_state(kept, TRUE), plport.restore_state(state);
  -- A block that is rolled back gives up its locks, so those that are left tell of other writes.
  ELSIF (all_of_it OR NOT has_deferred) AND EXISTS (
    SELECT FROM pg_catalog.pg_locks AS held
    JOIN pg_catalog.pg_class AS written ON written.oid = held.relation
    WHERE held.pid = pg_backend_pid() AND held.mode = 'RowExclusiveLock' AND written.relkind IN ('r', 'p')
      AND written.relnamespace <> 'pg_catalog'::regnamespace
  ) THEN
    RAISE assert_failure USING
      MESSAGE = 'this ROLLBACK must undo work that only the end of the transaction can undo',
      HINT = 'Roll back, and call the routine outside a transaction and outside any function or handler.';
  END IF;
END;
$$;
