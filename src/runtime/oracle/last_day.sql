-- The last day of the month, at the same time of day.
CREATE OR REPLACE FUNCTION plport.last_day(value timestamp) RETURNS timestamp
LANGUAGE sql IMMUTABLE RETURN date_trunc('month', value) + INTERVAL '1 month -1 day' + value::time;
