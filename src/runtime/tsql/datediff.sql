-- Counts the boundaries that are crossed, not whole units. Weeks start on Sunday.
CREATE OR REPLACE FUNCTION plport.datediff(part text, since timestamp, until timestamp) RETURNS bigint
LANGUAGE sql IMMUTABLE
RETURN CASE
  WHEN part = 'year' THEN extract(year FROM until) - extract(year FROM since)
  WHEN part = 'quarter' THEN (extract(year FROM until) - extract(year FROM since)) * 4 + extract(quarter FROM until) - extract(quarter FROM since)
  WHEN part = 'month' THEN (extract(year FROM until) - extract(year FROM since)) * 12 + extract(month FROM until) - extract(month FROM since)
  WHEN part = 'week' THEN (until::date - since::date - extract(dow FROM until) + extract(dow FROM since)) / 7
  WHEN part IN ('day', 'dayofyear', 'weekday') THEN until::date - since::date
  WHEN part = 'nanosecond' THEN extract(epoch FROM until - since) * 1000000000
  ELSE extract(epoch FROM date_trunc(part, until) - date_trunc(part, since))
    / CASE part WHEN 'hour' THEN 3600 WHEN 'minute' THEN 60 WHEN 'second' THEN 1 WHEN 'millisecond' THEN 0.001 ELSE 0.000001 END
END;
