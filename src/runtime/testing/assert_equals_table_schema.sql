-- tSQLt.AssertEqualsTableSchema.
CREATE OR REPLACE FUNCTION plport.assert_equals_table_schema(expected regclass, actual regclass, lead text DEFAULT NULL) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  differences CONSTANT text := (
    SELECT string_agg(concat_ws(E'\n', '< ' || wanted, '> ' || given), E'\n')
    FROM unnest(plport.column_descriptions(expected), plport.column_descriptions(actual)) AS columns (wanted, given)
    WHERE wanted IS DISTINCT FROM given
  );
BEGIN
  IF differences IS NOT NULL THEN
    PERFORM plport.fail_test(E'The columns differ (< expected, > actual):\n' || differences, lead);
  END IF;
END;
$$;
