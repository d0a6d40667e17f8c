-- Keeps the variables of a suite's package, which in Oracle outlast the rollback after a test or a context.
CREATE OR REPLACE FUNCTION plport.keep_state() RETURNS void
LANGUAGE sql RETURN plport.remember('package_state', to_jsonb(plport.package_state()::text));
