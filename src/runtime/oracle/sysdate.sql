-- The time now, to the second. Unlike now(), it goes on during a transaction.
CREATE OR REPLACE FUNCTION plport.sysdate() RETURNS timestamp
LANGUAGE sql RETURN date_trunc('second', clock_timestamp()::timestamp);
