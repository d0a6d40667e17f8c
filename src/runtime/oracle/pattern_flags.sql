-- Oracle's match options as PostgreSQL's: a dot takes a line break only with n, and anchors see lines only with m.
CREATE OR REPLACE FUNCTION plport.pattern_flags(options text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN translate(coalesce(options, ''), 'nm', '') || CASE WHEN options ~ 'n' AND options ~ 'm' THEN 'w' WHEN options ~ 'n' THEN 's' WHEN options ~ 'm' THEN 'n' ELSE 'p' END;
