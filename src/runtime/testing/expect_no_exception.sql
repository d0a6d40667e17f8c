-- tSQLt.ExpectNoException: an error from here on is a failure of the test.
CREATE OR REPLACE FUNCTION plport.expect_no_exception(lead text DEFAULT NULL) RETURNS void
LANGUAGE sql RETURN plport.remember('expected_error', jsonb_build_object('none', TRUE, 'lead', lead));
