-- What --%throws asks of an error. Oracle has two numbers for NO_DATA_FOUND.
CREATE OR REPLACE FUNCTION plport.oracle_error_facts(error plport.error) RETURNS jsonb
LANGUAGE sql STABLE
RETURN jsonb_build_object('number', coalesce(nullif(plport.sqlcode(error.state, error.message, error.context), 100), -1403));
