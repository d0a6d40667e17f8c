-- The last day of a month leads to the last day of another.
CREATE OR REPLACE FUNCTION plport.add_months(value timestamp, months numeric) RETURNS timestamp
LANGUAGE sql IMMUTABLE
RETURN CASE WHEN value = plport.last_day(value) THEN plport.last_day(value + trunc(months) * INTERVAL '1 month') ELSE value + trunc(months) * INTERVAL '1 month' END;
