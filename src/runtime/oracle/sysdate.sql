-- The server's time now, to the second. Unlike now(), it goes on during a transaction.
CREATE OR REPLACE FUNCTION plport.sysdate() RETURNS timestamp
LANGUAGE sql RETURN date_trunc('second', plport.server_time(clock_timestamp()));
