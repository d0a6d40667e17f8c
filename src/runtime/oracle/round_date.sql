-- Rounds up from the middle of the unit: 1 July, the 16th of a month, noon.
CREATE OR REPLACE FUNCTION plport.round_date(value timestamp, unit text DEFAULT 'dd') RETURNS timestamp
LANGUAGE sql IMMUTABLE
RETURN plport.trunc_date(
  CASE
    WHEN unit ~* '^s?cc$' THEN value + INTERVAL '50 years'
    WHEN unit ~* '^(s?(y+|year)|iy*)$' THEN value + INTERVAL '6 months'
    WHEN unit ~* '^q$' THEN value - INTERVAL '15 days' + INTERVAL '2 months'
    WHEN unit ~* '^(month|mon|mm|rm)$' THEN value - INTERVAL '15 days' + INTERVAL '1 month'
    WHEN unit ~* '^(ww?|iw|day|dy|d)$' THEN value + INTERVAL '84 hours'
    WHEN unit ~* '^hh' THEN value + INTERVAL '30 minutes'
    WHEN unit ~* '^mi$' THEN value + INTERVAL '30 seconds'
    ELSE value + INTERVAL '12 hours'
  END,
  unit
);
