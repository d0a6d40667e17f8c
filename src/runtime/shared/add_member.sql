-- Makes a role a member of another, if the server has both and it is none yet.
CREATE OR REPLACE PROCEDURE plport.add_member(role_name text, member_name text, is_admin boolean DEFAULT false)
LANGUAGE plpgsql AS $$
DECLARE
  statement CONSTANT text := format('GRANT %I TO %I%s', role_name, member_name, CASE WHEN is_admin THEN ' WITH ADMIN OPTION' END);
BEGIN
  IF NOT plport.is_direct_member(role_name, member_name) THEN
    EXECUTE statement;
  END IF;
EXCEPTION
  WHEN insufficient_privilege THEN
    RAISE WARNING 'an administrator must run: %', statement;
END;
$$;
