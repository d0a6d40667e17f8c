-- Creates a role that cannot log in. Roles belong to the whole server, so it may be there already.
CREATE OR REPLACE PROCEDURE plport.create_role(role_name text)
LANGUAGE plpgsql AS $$
BEGIN
  IF NOT EXISTS (SELECT FROM pg_roles WHERE rolname = role_name) THEN
    EXECUTE format('CREATE ROLE %I', role_name);
  END IF;
EXCEPTION
  WHEN insufficient_privilege THEN
    RAISE WARNING 'the role % was not created, and so gets no rights', role_name
      USING HINT = 'Have an administrator create it before you deploy, or deploy as a role that has CREATEROLE.';
END;
$$;
