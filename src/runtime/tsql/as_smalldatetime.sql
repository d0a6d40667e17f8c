-- smalldatetime is rounded to the minute, upwards from 29.999 seconds.
CREATE OR REPLACE FUNCTION plport.as_smalldatetime(value timestamp) RETURNS timestamp
LANGUAGE sql IMMUTABLE RETURN date_trunc('minute', value + INTERVAL '30.001 seconds');
