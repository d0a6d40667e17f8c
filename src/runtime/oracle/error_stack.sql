-- DBMS_UTILITY.FORMAT_ERROR_STACK. An application error that keeps the stack has the earlier lines as its detail.
CREATE OR REPLACE FUNCTION plport.error_stack(state text, message text, detail text) RETURNS text
LANGUAGE sql STABLE
RETURN CASE WHEN state IS NOT NULL THEN
  plport.sqlerrm(state, message) || E'\n' || CASE WHEN state ~ '^U[01]' THEN coalesce(detail, '') ELSE '' END
END;
