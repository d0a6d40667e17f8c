-- A hierarchyid as an array that sorts depth first. /1.5/ lies between /1/, with all under it, and /2/.
CREATE OR REPLACE FUNCTION plport.hierarchy_key(node text) RETURNS bigint[]
LANGUAGE sql IMMUTABLE STRICT
RETURN ARRAY(SELECT step[1]::bigint * 2 + (step[2] = '.')::integer FROM regexp_matches(node, '(-?\d+)([./])', 'g') AS step);
