-- The server's time now, to the millisecond. Unlike now(), it goes on during a transaction.
CREATE OR REPLACE FUNCTION plport.getdate() RETURNS timestamp
LANGUAGE sql RETURN plport.server_time(clock_timestamp())::timestamp(3);
