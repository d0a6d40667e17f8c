-- tSQLt.AssertObjectExists and AssertObjectDoesNotExist.
CREATE OR REPLACE FUNCTION plport.assert_exists(name text, is_expected boolean, lead text DEFAULT NULL) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  IF (plport.object_id(name) IS NOT NULL) <> is_expected THEN
    PERFORM plport.fail_test(format('Expected %s %s', name, CASE WHEN is_expected THEN 'to exist' ELSE 'not to exist' END), lead);
  END IF;
END;
$$;
