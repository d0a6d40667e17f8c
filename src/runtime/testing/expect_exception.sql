-- tSQLt.ExpectException: the test must end in an error of which all holds that is given. The pattern is T-SQL's LIKE.
CREATE OR REPLACE FUNCTION plport.expect_exception(
  message text DEFAULT NULL, severity integer DEFAULT NULL, state integer DEFAULT NULL, lead text DEFAULT NULL, pattern text DEFAULT NULL, number integer DEFAULT NULL
) RETURNS void
LANGUAGE sql
RETURN plport.remember('expected_error', jsonb_strip_nulls(jsonb_build_object(
  'reader', 'plport.tsql_error_facts', 'lead', lead, 'message', message, 'severity', severity, 'state', state, 'number', number,
  'pattern', pattern, 'regex', plport.like_regex(pattern)
)));
