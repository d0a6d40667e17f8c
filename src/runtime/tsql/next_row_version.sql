-- A rowversion is the next value of one counter for the whole database.
CREATE SEQUENCE IF NOT EXISTS plport.row_version;
CREATE OR REPLACE FUNCTION plport.next_row_version() RETURNS bytea
LANGUAGE sql RETURN int8send(nextval('plport.row_version'));
