-- NULL for a number that a tinyint cannot hold.
CREATE OR REPLACE FUNCTION plport.within_tinyint(value smallint) RETURNS smallint
LANGUAGE sql IMMUTABLE RETURN CASE WHEN value BETWEEN 0 AND 255 THEN value END;
