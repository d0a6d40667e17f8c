-- Whether switch_trigger has disabled a trigger. That counts only under the trigger that did it.
CREATE OR REPLACE FUNCTION plport.is_switched_off(name text) RETURNS boolean
LANGUAGE sql STABLE RETURN pg_trigger_depth() > 1 AND coalesce(current_setting('plport.trigger_' || md5(name), true) = 'false', false);
