-- DBMS_RANDOM.VALUE with bounds.
CREATE OR REPLACE FUNCTION plport.random_between(low numeric, high numeric) RETURNS numeric
LANGUAGE sql RETURN low + random()::numeric * (high - low);
