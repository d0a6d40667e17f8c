-- The first such weekday after a date; a number counts from Sunday.
CREATE OR REPLACE FUNCTION plport.next_day(value timestamp, weekday text) RETURNS timestamp
LANGUAGE sql IMMUTABLE
RETURN value + INTERVAL '1 day' * (
  (CASE WHEN weekday ~ '^\d$' THEN weekday::integer ELSE array_position('{sun,mon,tue,wed,thu,fri,sat}'::text[], lower(left(weekday, 3))) END
    + 12 - extract(dow FROM value)) % 7 + 1
);
