-- Puts back what plport.keep_state has kept.
CREATE OR REPLACE FUNCTION plport.resume_state() RETURNS void
LANGUAGE sql RETURN plport.restore_state(coalesce((plport.recall('package_state') #>> '{}')::text[], '{{NULL,NULL}}'));
