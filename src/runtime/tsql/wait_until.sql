-- WAITFOR TIME: today if that time is still to come, else tomorrow.
CREATE OR REPLACE FUNCTION plport.wait_until(moment time) RETURNS void
LANGUAGE sql
RETURN pg_sleep((extract(epoch FROM moment - plport.server_time(clock_timestamp())::time) + 86400) % 86400);
