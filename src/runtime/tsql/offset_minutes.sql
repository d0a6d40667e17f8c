-- The minutes by which a time zone is east of Greenwich at a moment.
CREATE OR REPLACE FUNCTION plport.offset_minutes(moment timestamptz, zone anyelement) RETURNS integer
LANGUAGE sql IMMUTABLE AS $$
  SELECT (extract(epoch FROM (moment AT TIME ZONE zone) - (moment AT TIME ZONE 'UTC')) / 60)::integer;
$$;
