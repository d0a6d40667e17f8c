-- ROUND with a third argument: anything but 0 cuts the digits off.
CREATE OR REPLACE FUNCTION plport.round_or_cut(value numeric, places integer, mode integer) RETURNS numeric
LANGUAGE sql IMMUTABLE RETURN CASE WHEN mode = 0 THEN round(value, places) ELSE trunc(value, places) END;
