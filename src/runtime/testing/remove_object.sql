-- tSQLt.RemoveObject: moves an object out of the way until the end of the test.
CREATE OR REPLACE FUNCTION plport.remove_object(name text, if_exists boolean DEFAULT FALSE) RETURNS void
LANGUAGE plpgsql AS $$
BEGIN
  IF to_regclass(name) IS NOT NULL THEN
    EXECUTE format('ALTER TABLE %s RENAME TO %I', name, 'removed_' || to_regclass(name)::oid);
  ELSIF to_regproc(name) IS NOT NULL THEN
    EXECUTE format('ALTER ROUTINE %s RENAME TO %I', name, 'removed_' || to_regproc(name)::oid);
  ELSIF if_exists IS NOT TRUE THEN
    RAISE undefined_object USING MESSAGE = format('%s does not exist', name);
  END IF;
END;
$$;
