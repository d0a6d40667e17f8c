-- V$INSTANCE.
CREATE OR REPLACE VIEW plport.all_instances AS
SELECT
  current_database()::text COLLATE "default" AS instance_name,
  1::bigint AS instance_number,
  coalesce(host(inet_server_addr()), 'localhost') AS host_name,
  pg_postmaster_start_time()::timestamp(0) AS startup_time;
