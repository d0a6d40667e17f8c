-- tSQLt.ApplyConstraint. A foreign key to a faked table gets the unique index that it needs there.
CREATE OR REPLACE FUNCTION plport.apply_constraint(faked regclass, name text, no_cascade boolean DEFAULT FALSE) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  definition text := nullif(current_setting('plport.removed_constraints', TRUE), '')::jsonb ->> (faked::oid || ' ' || name);
BEGIN
  IF definition IS NULL THEN
    -- A check that reads other rows is a trigger.
    PERFORM plport.apply_trigger(faked, name);
    RETURN;
  END IF;
  IF no_cascade THEN
    definition := regexp_replace(definition, ' ON (DELETE|UPDATE) (CASCADE|SET NULL|SET DEFAULT)', '', 'g');
  END IF;
  EXECUTE definition;
EXCEPTION
  WHEN invalid_foreign_key THEN
    EXECUTE 'CREATE UNIQUE INDEX ON ' || substring(definition FROM ' REFERENCES ([^(]*\([^)]*\))');
    EXECUTE definition;
END;
$$;
