-- INITCAP, for which a word is any run of letters and digits. PostgreSQL's own has other words under ICU.
CREATE OR REPLACE FUNCTION plport.initcap(value text) RETURNS text
LANGUAGE sql IMMUTABLE STRICT
RETURN (
  SELECT string_agg(upper(left(piece[1], 1)) || lower(substr(piece[1], 2)), '' ORDER BY place)
  FROM regexp_matches(value, '[[:alnum:]]+|[^[:alnum:]]+', 'g') WITH ORDINALITY AS pieces (piece, place)
);
