-- Weekdays count from DATEFIRST, and week 1 holds 1 January.
CREATE OR REPLACE FUNCTION plport.datepart(part text, value timestamp) RETURNS integer
LANGUAGE sql STABLE
RETURN CASE part
  WHEN 'dayofyear' THEN extract(doy FROM value)
  WHEN 'weekday' THEN (date_part('isodow', value)::integer + 7 - plport.datefirst()) % 7 + 1
  WHEN 'week' THEN floor((extract(doy FROM value) + 6 + (extract(isodow FROM date_trunc('year', value)) + 7 - plport.datefirst()) % 7) / 7)
  WHEN 'iso_week' THEN extract(week FROM value)
  WHEN 'second' THEN floor(extract(second FROM value))
  WHEN 'millisecond' THEN floor(extract(millisecond FROM value)) % 1000
  WHEN 'microsecond' THEN extract(microsecond FROM value) % 1000000
  WHEN 'nanosecond' THEN extract(microsecond FROM value) % 1000000 * 1000
  WHEN 'tzoffset' THEN 0
  ELSE date_part(part, value)
END;
