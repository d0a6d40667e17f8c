SET client_min_messages = warning;
CREATE EXTENSION IF NOT EXISTS citext;
CREATE SCHEMA IF NOT EXISTS plport;

-- Counts the boundaries that are crossed, not whole units. Weeks start on Sunday.
CREATE OR REPLACE FUNCTION plport.datediff(part text, since timestamp, until timestamp) RETURNS bigint
LANGUAGE sql IMMUTABLE
RETURN CASE
  WHEN part = 'year' THEN (date_part('year', until) - date_part('year', since))::bigint
  WHEN part = 'quarter' THEN ((date_part('year', until) - date_part('year', since)) * 4 + date_part('quarter', until) - date_part('quarter', since))::bigint
  WHEN part = 'month' THEN ((date_part('year', until) - date_part('year', since)) * 12 + date_part('month', until) - date_part('month', since))::bigint
  WHEN part = 'week' THEN ((until::date - since::date - date_part('dow', until) + date_part('dow', since)) / 7)::bigint
  WHEN part IN ('day', 'dayofyear', 'weekday') THEN until::date - since::date
  WHEN part = 'nanosecond' THEN (extract(epoch FROM until - since) * 1000000000)::bigint
  ELSE (extract(epoch FROM date_trunc(part, until) - date_trunc(part, since))
    / CASE part WHEN 'hour' THEN 3600 WHEN 'minute' THEN 60 WHEN 'second' THEN 1 WHEN 'millisecond' THEN 0.001 ELSE 0.000001 END)::bigint
END;

-- A piece of T-SQL that is known only at run time, with its [names], #tables, dbo and N'texts' as PostgreSQL has them.
CREATE OR REPLACE FUNCTION plport.sql_fragment(fragment text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN CASE WHEN fragment IS NOT NULL THEN coalesce((
  SELECT string_agg(
    CASE
      WHEN part[1] ~* '^(\[dbo\]|dbo)\.$' THEN 'public.'
      WHEN part[1] ~* '^n''' THEN substr(part[1], 2)
      WHEN part[1] ~ '^\[.+\]$' THEN quote_ident(lower(regexp_replace(replace(left(substr(part[1], 2), -1), ']]', ']'), '^#', 'tmp_')))
      ELSE regexp_replace(part[1], '^#(?=\w)', 'tmp_')
    END,
    ''
  )
  FROM regexp_matches(fragment, $$(n?'[^']*'|--[^\n]*|(?:\[dbo\]|dbo)\.|\[(?:[^]]|\]\])+\]|#?\w+|.)$$, 'gi') AS part
), '') END;

RESET client_min_messages;
