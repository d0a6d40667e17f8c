-- MOD(n, 0) is n.
CREATE OR REPLACE FUNCTION plport.modulo(dividend numeric, divisor numeric) RETURNS numeric
LANGUAGE sql IMMUTABLE RETURN CASE WHEN divisor = 0 THEN dividend ELSE dividend % nullif(divisor, 0) END;
