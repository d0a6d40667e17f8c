-- Adds disabled constraints again. The rows that exist are not checked against checks and foreign keys.
CREATE OR REPLACE PROCEDURE plport.enable_constraints(target regclass, VARIADIC names text[] DEFAULT NULL)
LANGUAGE plpgsql AS $$
DECLARE
  kept plport.disabled_constraints;
BEGIN
  FOR kept IN
    DELETE FROM plport.disabled_constraints WHERE relation = target AND coalesce(name = ANY (names), true) RETURNING *
  LOOP
    EXECUTE format('ALTER TABLE %s ADD CONSTRAINT %I %s', target, kept.name, kept.definition)
      || CASE WHEN kept.definition ~ '^(CHECK|FOREIGN)' THEN ' NOT VALID' ELSE '' END;
  END LOOP;
END;
$$;
