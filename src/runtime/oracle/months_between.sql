-- Whole for the same day of the month or two last days; else with the rest in months of 31 days.
CREATE OR REPLACE FUNCTION plport.months_between(later timestamp, earlier timestamp) RETURNS numeric
LANGUAGE sql IMMUTABLE
RETURN (extract(year FROM later) - extract(year FROM earlier)) * 12 + extract(month FROM later) - extract(month FROM earlier) + CASE
  WHEN extract(day FROM later) = extract(day FROM earlier) OR (later = plport.last_day(later) AND earlier = plport.last_day(earlier)) THEN 0
  ELSE extract(epoch FROM (later - date_trunc('month', later)) - (earlier - date_trunc('month', earlier))) / (31 * 86400)
END;
