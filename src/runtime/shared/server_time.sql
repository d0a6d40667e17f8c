-- What the server's clock shows at a moment, whatever the connection's time zone.
CREATE OR REPLACE FUNCTION plport.server_time(moment timestamptz) RETURNS timestamp
LANGUAGE sql STABLE RETURN moment AT TIME ZONE plport.server_zone();
