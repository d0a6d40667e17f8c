-- Drops these constraints, or all checks and foreign keys of the table, and keeps their definitions.
CREATE OR REPLACE PROCEDURE plport.disable_constraints(target regclass, VARIADIC names text[] DEFAULT NULL)
LANGUAGE plpgsql AS $$
DECLARE
  dropped text;
BEGIN
  FOR dropped IN
    INSERT INTO plport.disabled_constraints
    SELECT conrelid, conname, pg_get_constraintdef(oid)
    FROM pg_constraint
    WHERE conrelid = target AND coalesce(conname = ANY (names), contype IN ('c', 'f'))
    RETURNING name
  LOOP
    EXECUTE format('ALTER TABLE %s DROP CONSTRAINT %I', target, dropped);
  END LOOP;
END;
$$;
