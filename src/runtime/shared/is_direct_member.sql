-- Whether a role was granted to another; NULL if the server lacks either.
CREATE OR REPLACE FUNCTION plport.is_direct_member(role_name text, member_name text) RETURNS boolean
LANGUAGE sql STABLE
RETURN (
  SELECT EXISTS (SELECT FROM pg_auth_members WHERE roleid = granted.oid AND member = grantee.oid)
  FROM pg_roles AS granted, pg_roles AS grantee
  WHERE granted.rolname = role_name AND grantee.rolname = member_name
);
