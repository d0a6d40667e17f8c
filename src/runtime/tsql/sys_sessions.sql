-- The connections to the server. PostgreSQL knows a client's address, and not its Windows account.
CREATE OR REPLACE VIEW plport.sys_sessions AS
SELECT pid AS session_id, coalesce(client_hostname, host(client_addr))::citext AS host_name, application_name::citext AS program_name,
  usename::text::citext AS login_name, usename::text::citext AS original_login_name, NULL::citext AS nt_domain, NULL::citext AS nt_user_name,
  plport.server_time(backend_start)::timestamp(3) AS login_time, (CASE state WHEN 'active' THEN 'running' ELSE 'sleeping' END)::citext AS status,
  datid::integer AS database_id, TRUE AS is_user_process
FROM pg_stat_activity WHERE backend_type = 'client backend';
