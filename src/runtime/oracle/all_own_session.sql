-- V$MYSTAT, which code reads to learn the number of its session.
CREATE OR REPLACE VIEW plport.all_own_session AS
SELECT pg_backend_pid()::bigint AS sid;
