-- What plport.remember has kept.
CREATE OR REPLACE FUNCTION plport.recall(key text) RETURNS jsonb
LANGUAGE plpgsql AS $$
DECLARE
  value jsonb;
BEGIN
  IF EXISTS (SELECT FROM pg_prepared_statements WHERE name = 'plport_' || key) THEN
    EXECUTE format('EXECUTE %I', 'plport_' || key) INTO value;
  END IF;
  RETURN value;
END;
$$;
