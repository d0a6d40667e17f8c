SET client_min_messages = warning;
CREATE EXTENSION IF NOT EXISTS citext;
CREATE SCHEMA IF NOT EXISTS plport;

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

-- The first day of the week as SET DATEFIRST left it; 7, Sunday, by default.
CREATE OR REPLACE FUNCTION plport.datefirst() RETURNS integer
LANGUAGE sql STABLE RETURN coalesce(nullif(current_setting('plport.first_weekday', true), ''), '7')::integer;

-- Weekdays count from DATEFIRST, and week 1 holds 1 January.
CREATE OR REPLACE FUNCTION plport.datepart(part text, value timestamp) RETURNS integer
LANGUAGE sql STABLE
RETURN CASE part
  WHEN 'dayofyear' THEN extract(doy FROM value)
  WHEN 'weekday' THEN (extract(isodow FROM value) + 7 - plport.datefirst()) % 7 + 1
  WHEN 'week' THEN floor((extract(doy FROM value) + 6 + (extract(isodow FROM date_trunc('year', value)) + 7 - plport.datefirst()) % 7) / 7)
  WHEN 'iso_week' THEN extract(week FROM value)
  WHEN 'second' THEN floor(extract(second FROM value))
  WHEN 'millisecond' THEN floor(extract(millisecond FROM value)) % 1000
  WHEN 'microsecond' THEN extract(microsecond FROM value) % 1000000
  WHEN 'nanosecond' THEN extract(microsecond FROM value) % 1000000 * 1000
  WHEN 'tzoffset' THEN extract(timezone FROM value::timestamptz) / 60
  ELSE date_part(part, value)
END;

-- A blank text is 0.
CREATE OR REPLACE FUNCTION plport.to_integer(value text) RETURNS bigint
LANGUAGE sql IMMUTABLE RETURN CASE WHEN btrim(value) IN ('', '+', '-') THEN 0 ELSE value::bigint END;

-- 'true' and 'false' are bits, and so is any number.
CREATE OR REPLACE FUNCTION plport.to_bit(value text) RETURNS boolean
LANGUAGE sql IMMUTABLE
RETURN CASE lower(btrim(value)) WHEN 'true' THEN true WHEN 'false' THEN false ELSE plport.to_integer(value) <> 0 END;

-- A text that converts to the type, or NULL where TRY_CAST gives NULL.
CREATE OR REPLACE FUNCTION plport.try_cast(value text, type_name text) RETURNS text
LANGUAGE plpgsql STABLE STRICT AS $$
BEGIN
  IF type_name = 'boolean' THEN
    RETURN plport.to_bit(value);
  ELSIF btrim(value) = '' AND type_name IN ('smallint', 'integer', 'bigint', 'real', 'double precision') THEN
    RETURN '0';
  END IF;
  EXECUTE format('SELECT $1::%s', type_name) USING value;
  RETURN value;
EXCEPTION
  WHEN data_exception THEN
    RETURN NULL;
END;
$$;

RESET client_min_messages;

SELECT
  length(rtrim('ab  ')),
  strpos(lower('abc'), lower('B')),
  7 + 1,
  7 / 2,
  2::integer,
  coalesce(NULL::citext, 'lo');
SELECT
  plport.datediff('month', TIMESTAMP '2024-01-31', TIMESTAMP '2024-02-01')::integer,
  to_char(TIMESTAMP '2024-01-31' + INTERVAL '1 month', 'DD/MM/YYYY'),
  plport.datepart('weekday', TIMESTAMP '2024-01-07');
SELECT
  CASE WHEN 'Ab'::citext = 'aB' THEN 'same' END,
  CASE WHEN 'k9' ~* '^[a-m][0-9] *$' THEN 'fits' END,
  plport.try_cast('x', 'integer')::integer;
