-- A rowversion is the next value of one counter for the whole database.
CREATE SEQUENCE IF NOT EXISTS plport.row_version;
GRANT USAGE ON SEQUENCE plport.row_version TO PUBLIC;
