-- tSQLt.AssertEmptyTable.
CREATE OR REPLACE FUNCTION plport.assert_empty_table(actual regclass, lead text DEFAULT NULL) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  found_rows text;
BEGIN
  EXECUTE format('SELECT string_agg(''> '' || ROW(sample.*), E''\n'') FROM (SELECT * FROM %s LIMIT 20) AS sample', actual) INTO found_rows;
  IF found_rows IS NOT NULL THEN
    PERFORM plport.fail_test(format(E'Expected %s to be empty, but it has:\n%s', actual, found_rows), lead);
  END IF;
END;
$$;
