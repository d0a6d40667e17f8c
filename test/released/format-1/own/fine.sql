-- plport override 1
CREATE OR REPLACE FUNCTION fine(p_days integer) RETURNS integer
LANGUAGE sql RETURN p_days * plport.datediff('month', TIMESTAMP '2020-01-31', TIMESTAMP '2020-03-01');
