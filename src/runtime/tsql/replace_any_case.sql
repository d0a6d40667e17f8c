-- REPLACE under a collation that ignores case.
CREATE OR REPLACE FUNCTION plport.replace_any_case(value text, sought text, replacement text) RETURNS text
LANGUAGE sql IMMUTABLE STRICT
RETURN CASE sought WHEN '' THEN value ELSE regexp_replace(value, '***=' || sought, replace(replacement, '\', '\\'), 'gi') END;
