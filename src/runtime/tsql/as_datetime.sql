-- datetime counts in thirds of a hundredth of a second, shown as .000, .003 and .007.
CREATE OR REPLACE FUNCTION plport.as_datetime(value timestamp) RETURNS timestamp
LANGUAGE sql IMMUTABLE
RETURN date_trunc('minute', value) + round(round(extract(second FROM value) * 300) / 300, 3) * INTERVAL '1 second';
