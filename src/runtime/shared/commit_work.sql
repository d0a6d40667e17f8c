-- COMMIT, where the callers allow it. Inside an open transaction, the work is committed with that.
CREATE OR REPLACE PROCEDURE plport.commit_work()
LANGUAGE plpgsql AS $$
DECLARE
  is_allowed boolean;
  kept text[];
BEGIN
  CALL plport.check_transaction_control(is_allowed);
  IF is_allowed THEN
    kept := plport.call_settings();
    COMMIT;
    PERFORM plport.restore_state(kept, TRUE);
  ELSE
    PERFORM plport.defer_commit();
  END IF;
END;
$$;
