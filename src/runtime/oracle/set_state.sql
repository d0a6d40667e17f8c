-- Stores a package's variable, and lists it among those that a rollback must not undo.
CREATE OR REPLACE FUNCTION plport.set_state(name text, value text) RETURNS text
LANGUAGE plpgsql AS $$
DECLARE
  names text;
BEGIN
  IF coalesce(current_setting(name, TRUE), '') = '' THEN
    names := nullif(current_setting('plport.package_variables', TRUE), '');
    IF (name = ANY (string_to_array(names, ' '))) IS NOT TRUE THEN
      names := set_config('plport.package_variables', concat_ws(' ', names, name), FALSE);
    END IF;
  END IF;
  RETURN set_config(name, value, FALSE);
END;
$$;
