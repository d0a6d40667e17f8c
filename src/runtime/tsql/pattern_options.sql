-- The flags of a REGEXP_ function as PostgreSQL has them.
CREATE OR REPLACE FUNCTION plport.pattern_options(flags text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN translate(flags, 'ms', '') || CASE WHEN flags ~ 'm' AND flags ~ 's' THEN 'w' WHEN flags ~ 'm' THEN 'n' WHEN flags ~ 's' THEN 's' ELSE 'p' END;
