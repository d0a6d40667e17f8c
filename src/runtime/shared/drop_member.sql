-- Ends a membership, if there is one.
CREATE OR REPLACE PROCEDURE plport.drop_member(role_name text, member_name text)
LANGUAGE plpgsql AS $$
BEGIN
  IF plport.is_direct_member(role_name, member_name) THEN
    EXECUTE format('REVOKE %I FROM %I', role_name, member_name);
  END IF;
END;
$$;
