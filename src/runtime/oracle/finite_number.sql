-- TO_NUMBER, which does not take NaN or Infinity as PostgreSQL's cast does.
CREATE OR REPLACE FUNCTION plport.finite_number(value text) RETURNS numeric
LANGUAGE sql IMMUTABLE
RETURN translate(value, 'Nn', '??')::numeric;
