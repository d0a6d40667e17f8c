-- Where a LIKE pattern first matches, or 0.
CREATE OR REPLACE FUNCTION plport.patindex(pattern text, value text) RETURNS integer
LANGUAGE sql IMMUTABLE
RETURN regexp_instr(value, regexp_replace(plport.like_regex(pattern), '^\^(\.\*)+(?!\ \*\$$)', ''), 1, 1, 0, 'i');
