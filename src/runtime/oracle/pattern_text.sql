-- Oracle's regular expression as PostgreSQL's. A dot takes a line break only with the option n. A backslash is a plain
-- character in brackets, and before a letter that has no meaning. A brace that starts no count is plain too.
CREATE OR REPLACE FUNCTION plport.pattern_text(pattern text, options text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN (
  SELECT string_agg(CASE
    WHEN part[1] = '.' AND coalesce(options, '') !~ 'n' THEN '[^\n]'
    WHEN part[1] LIKE '[%' THEN replace(part[1], '\', '\\')
    WHEN part[1] = '\z' THEN '\Z'
    WHEN part[1] = '\Z' THEN '(?=\n?\Z)'
    WHEN part[1] ~ '^\\[^dDsSwWA1-9\W]' THEN substr(part[1], 2)
    WHEN part[1] = '{' THEN '\{'
    WHEN part[1] ~ '^\s$' AND options ~ 'x' THEN ''
    ELSE part[1]
  END, '' ORDER BY place)
  FROM regexp_matches(plport.with_short_counts(pattern), '\[(?:\^\]|\^(?!\])|\]|(?![]^]))(?:\[[:=.][^]]*\]|(?!\[[:=.])[^]])*\]|\\.|\{\d+,?\d*\}|.', 'g') WITH ORDINALITY AS parts (part, place)
);
