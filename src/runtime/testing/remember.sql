-- Keeps a value through a rollback, which undoes settings and tables but not a prepared statement. NULL forgets it.
CREATE OR REPLACE FUNCTION plport.remember(key text, value jsonb) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  IF EXISTS (SELECT FROM pg_prepared_statements WHERE name = 'plport_' || key) THEN
    EXECUTE format('DEALLOCATE %I', 'plport_' || key);
  END IF;
  IF value IS NOT NULL THEN
    EXECUTE format('PREPARE %I AS SELECT %L::jsonb', 'plport_' || key, value);
  END IF;
END;
$$;
