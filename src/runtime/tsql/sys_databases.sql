-- The databases of this server.
CREATE OR REPLACE VIEW plport.sys_databases AS SELECT datname::text::citext AS name FROM pg_database;
