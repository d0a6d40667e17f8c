-- What tSQLt.ExpectException asks of an error.
CREATE OR REPLACE FUNCTION plport.tsql_error_facts(error plport.error) RETURNS jsonb
LANGUAGE sql STABLE
RETURN jsonb_build_object(
  'message', plport.error_text(error.state, error.message),
  'number', plport.error_field('number', error.state, error.detail, error.message),
  'severity', plport.error_field('severity', error.state, error.detail),
  'state', plport.error_field('state', error.state, error.detail)
);
