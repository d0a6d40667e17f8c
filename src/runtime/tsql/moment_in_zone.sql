-- The moment at which a zone's clocks show a time. Where they show it twice, the first; PostgreSQL takes the second.
CREATE OR REPLACE FUNCTION plport.moment_in_zone(value timestamp, zone text) RETURNS timestamptz
LANGUAGE sql IMMUTABLE
RETURN CASE
  WHEN (value AT TIME ZONE zone - INTERVAL '1 hour') AT TIME ZONE zone = value THEN value AT TIME ZONE zone - INTERVAL '1 hour'
  ELSE value AT TIME ZONE zone
END;
