-- The time zone of the server's clock, which no connection changes. It is the database's at the first deployment,
-- and a later one keeps it. To change it, replace the function.
DO $$
BEGIN
  IF to_regprocedure('plport.server_zone()') IS NULL THEN
    EXECUTE format(
      'CREATE FUNCTION plport.server_zone() RETURNS text LANGUAGE sql STABLE RETURN %L',
      -- A driver may have set the zone of its own machine.
      (SELECT CASE source WHEN 'client' THEN current_setting('log_timezone') ELSE setting END FROM pg_settings WHERE name = 'TimeZone')
    );
  END IF;
END;
$$;
