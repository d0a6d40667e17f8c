-- The number of rows that the last statement gave to an INSTEAD OF trigger.
CREATE OR REPLACE FUNCTION plport.replaced_rows() RETURNS integer
LANGUAGE sql STABLE RETURN coalesce(nullif(current_setting('plport.replaced_' || pg_trigger_depth() + 1, true), ''), '0')::integer;
