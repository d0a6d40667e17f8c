-- Where a LIKE pattern first matches under a collation that tells cases apart, or 0.
CREATE OR REPLACE FUNCTION plport.patindex_by_case(pattern text, value text) RETURNS integer
LANGUAGE sql IMMUTABLE
RETURN regexp_instr(value, regexp_replace(plport.like_regex(pattern), '^\^(\.\*)+(?!\ \*\$$)', ''));
