-- Runs a job that has no interval, and removes it, also if it fails.
CREATE OR REPLACE PROCEDURE plport.run_job_once(name text, command text)
LANGUAGE plpgsql AS $$
BEGIN
  BEGIN
    EXECUTE command;
  EXCEPTION
    WHEN OTHERS THEN RAISE WARNING 'the job % failed: %', name, SQLERRM;
  END;
  PERFORM cron.unschedule(jobid) FROM cron.job WHERE jobname::text = name AND username = current_user;
END;
$$;
