-- A trigger cannot alter its own table, so it switches a trigger of that table with a setting, for its transaction.
CREATE OR REPLACE FUNCTION plport.switch_trigger(name text, is_enabled boolean) RETURNS text
LANGUAGE sql RETURN set_config('plport.trigger_' || md5(name), is_enabled::text, true);
