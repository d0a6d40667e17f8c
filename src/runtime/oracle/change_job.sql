-- Enables, disables, runs or drops the jobs that a list gives by their names or their numbers.
CREATE OR REPLACE FUNCTION plport.change_job(list text, change text) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  name text;
  job record;
BEGIN
  FOREACH name IN ARRAY regexp_split_to_array(lower(btrim(list)), '\s*,\s*') LOOP
    SELECT jobid, command INTO job FROM cron.job WHERE name IN (jobname::text, jobid::text) AND username = current_user;
    IF NOT FOUND THEN
      RAISE USING ERRCODE = plport.error_state(27475), MESSAGE = format('ORA-27475: unknown job "%s"', upper(name));
    ELSIF change = 'run' THEN
      EXECUTE job.command;
    ELSIF change = 'drop' THEN
      PERFORM cron.unschedule(job.jobid);
    ELSE
      PERFORM cron.alter_job(job.jobid, active => change = 'enable');
    END IF;
  END LOOP;
END;
$$;
