-- A piece of T-SQL that is known only at run time, with its [names], #tables, dbo, ISNULL and N'texts' as PostgreSQL has them.
CREATE OR REPLACE FUNCTION plport.sql_fragment(fragment text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN CASE WHEN fragment IS NOT NULL THEN coalesce((
  SELECT string_agg(
    CASE
      WHEN part[1] ~* '^(\[dbo\]|dbo)\.$' THEN 'public.'
      WHEN part[1] ~* '^isnull\s*\($' THEN 'coalesce('
      WHEN part[1] ~* '^n''' THEN substr(part[1], 2)
      WHEN part[1] ~ '^\[.+\]$' THEN quote_ident(lower(regexp_replace(replace(left(substr(part[1], 2), -1), ']]', ']'), '^#', 'tmp_')))
      ELSE regexp_replace(part[1], '^#(?=\w)', 'tmp_')
    END,
    ''
  )
  FROM regexp_matches(fragment, $$(n?'[^']*'|--[^\n]*|(?:\[dbo\]|dbo)\.|\[(?:[^]]|\]\])+\]|isnull\s*\(|#?\w+|.)$$, 'gi') AS part
), '') END;
