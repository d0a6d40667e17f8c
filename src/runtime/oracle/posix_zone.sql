-- A time zone as PostgreSQL reads it from text, where an offset counts westwards.
CREATE OR REPLACE FUNCTION plport.posix_zone(zone text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN CASE WHEN btrim(zone) LIKE '-%' THEN 'UTC+' || ltrim(btrim(zone), '-') WHEN btrim(zone) ~ '^[+\d]' THEN 'UTC-' || ltrim(btrim(zone), '+') -- To Oracle these are regions, which have summer time.
  WHEN upper(zone) IN ('CET', 'MET') THEN 'Europe/Brussels'
  WHEN upper(zone) = 'EET' THEN 'Europe/Athens'
  WHEN upper(zone) = 'WET' THEN 'Europe/Lisbon'
  WHEN upper(zone) = 'CST' THEN 'America/Chicago'
  WHEN upper(zone) = 'PST' THEN 'America/Los_Angeles'
  ELSE btrim(zone) END;
