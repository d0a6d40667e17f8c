-- Gives pg_cron a job, and gives back its number. The letters of the schedule are those of to_char, for the parts that
-- Oracle takes from the first start. With no schedule, the job runs once.
CREATE OR REPLACE FUNCTION plport.create_job(name text, command text, schedule text, first_start timestamptz, is_enabled boolean)
RETURNS bigint
LANGUAGE plpgsql AS $$
DECLARE
  own_name CONSTANT text := coalesce(lower(name), 'job_' || gen_random_uuid());
  start CONSTANT timestamp := coalesce(first_start, clock_timestamp()) AT TIME ZONE 'UTC';
  number bigint;
BEGIN
  IF EXISTS (SELECT FROM cron.job WHERE jobname::text = own_name AND username = current_user) THEN
    RAISE duplicate_object USING MESSAGE = format('ORA-27477: "%s" already exists', name);
  END IF;
  IF schedule IS NULL THEN
    schedule := CASE WHEN first_start > clock_timestamp() + INTERVAL '1 minute' THEN 'FMMI FMHH24 FMDD FMMM *' ELSE '* * * * *' END;
    command := format('CALL plport.run_job_once(%L, %L)', own_name, command);
  END IF;
  number := cron.schedule(own_name, to_char(start, schedule), command);
  IF is_enabled IS NOT TRUE THEN
    PERFORM cron.alter_job(number, active => FALSE);
  END IF;
  RETURN number;
END;
$$;
