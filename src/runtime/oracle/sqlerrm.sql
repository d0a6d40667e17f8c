-- Oracle's message for the commonest errors; PostgreSQL's own after the number for the rest.
CREATE OR REPLACE FUNCTION plport.sqlerrm(state text, message text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN CASE plport.sqlcode(state)
  WHEN 1 THEN 'User-Defined Exception'
  WHEN 100 THEN 'ORA-01403: no data found'
  WHEN -1422 THEN 'ORA-01422: exact fetch returns more than requested number of rows'
  WHEN -1476 THEN 'ORA-01476: divisor is equal to zero'
  ELSE 'ORA-' || lpad((-plport.sqlcode(state))::text, 5, '0') || ': ' || message
END;
