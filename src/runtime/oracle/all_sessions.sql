-- V$SESSION. What DBMS_APPLICATION_INFO has set shows only in the connection's own row, but for its module.
CREATE OR REPLACE VIEW plport.all_sessions AS
SELECT
  pid::bigint AS sid,
  extract(epoch FROM backend_start)::bigint % 65536 AS "serial#",
  pid::bigint AS audsid,
  upper(usename) COLLATE "default" AS username,
  CASE state WHEN 'active' THEN 'ACTIVE' ELSE 'INACTIVE' END AS status,
  upper(usename) COLLATE "default" AS schemaname,
  usename::text COLLATE "default" AS osuser,
  coalesce(client_hostname, host(client_addr), 'localhost') AS machine,
  'unknown'::text AS terminal,
  nullif(application_name, '') AS program,
  nullif(application_name, '') AS module,
  CASE pid WHEN pg_backend_pid() THEN nullif(current_setting('userenv.action', TRUE), '') END AS action,
  CASE pid WHEN pg_backend_pid() THEN nullif(current_setting('userenv.client_info', TRUE), '') END AS client_info,
  CASE pid WHEN pg_backend_pid() THEN nullif(current_setting('userenv.client_identifier', TRUE), '') END AS client_identifier,
  CASE WHEN usename IS NULL THEN 'BACKGROUND' ELSE 'USER' END AS type,
  backend_start::timestamp(0) AS logon_time
FROM pg_stat_activity
WHERE datname = current_database();
