-- The role of the connection. Unlike current_user, it stays the same in a routine that has its owner's rights.
CREATE OR REPLACE FUNCTION plport.calling_role() RETURNS text
LANGUAGE sql STABLE RETURN coalesce(nullif(current_setting('role'), 'none'), session_user::text COLLATE "default");
