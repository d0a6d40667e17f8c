-- The start of the unit that a format element names. A week starts on Sunday, but for IW.
CREATE OR REPLACE FUNCTION plport.trunc_date(value timestamp, unit text) RETURNS timestamp
LANGUAGE sql IMMUTABLE
RETURN CASE
  WHEN unit ~* '^s?cc$' THEN date_trunc('century', value)
  WHEN unit ~* '^s?(y+|year)$' THEN date_trunc('year', value)
  WHEN unit ~* '^iy*$' THEN date_trunc('week', value) - (extract(week FROM value) - 1) * INTERVAL '1 week'
  WHEN unit ~* '^q$' THEN date_trunc('quarter', value)
  WHEN unit ~* '^(month|mon|mm|rm)$' THEN date_trunc('month', value)
  WHEN unit ~* '^ww$' THEN date_bin('7 days', value, date_trunc('year', value))
  WHEN unit ~* '^w$' THEN date_bin('7 days', value, date_trunc('month', value))
  WHEN unit ~* '^iw$' THEN date_trunc('week', value)
  WHEN unit ~* '^(day|dy|d)$' THEN date_trunc('week', value + INTERVAL '1 day') - INTERVAL '1 day'
  WHEN unit ~* '^(ddd?|j)$' THEN date_trunc('day', value)
  WHEN unit ~* '^hh(12|24)?$' THEN date_trunc('hour', value)
  ELSE date_trunc(CASE WHEN unit ~* '^mi$' THEN 'minute' ELSE unit END, value)
END;
