-- V$DATABASE.
CREATE OR REPLACE VIEW plport.all_databases AS
SELECT upper(datname) COLLATE "default" AS name, datname::text COLLATE "default" AS db_unique_name, oid::bigint AS dbid
FROM pg_database
WHERE datname = current_database();
