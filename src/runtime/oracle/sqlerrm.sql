-- Oracle's message for the commonest errors; PostgreSQL's own after the number for the rest.
CREATE OR REPLACE FUNCTION plport.sqlerrm(state text, message text) RETURNS text
LANGUAGE sql STABLE
RETURN CASE
  WHEN state !~ '^U[01]' AND message ~ '^ORA-\d{5}: ' THEN message
  ELSE plport.oracle_message(plport.sqlcode(state), plport.constraint_words(plport.sqlcode(state), message))
END;

CREATE OR REPLACE FUNCTION plport.sqlerrm(state text, message text, context text) RETURNS text
LANGUAGE sql STABLE
RETURN plport.sqlerrm(plport.oracle_state(state, message, context), message);
