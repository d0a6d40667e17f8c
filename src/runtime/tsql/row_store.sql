-- The setting that holds a part of the rows which an INSTEAD OF trigger gathers. Part 0 counts the other parts.
CREATE OR REPLACE FUNCTION plport.row_store(name text, part integer) RETURNS text
LANGUAGE sql STABLE RETURN format('plport.rows_%s_%s_%s', md5(name), pg_trigger_depth(), part);
