-- The names and values of the settings that hold package variables, which a rollback must not undo.
CREATE OR REPLACE FUNCTION plport.package_state() RETURNS text[]
LANGUAGE plpgsql AS $$
DECLARE
  names CONSTANT text := current_setting('plport.package_variables', TRUE);
  state text[] := ARRAY[['plport.package_variables', names]];
  name text;
  page integer;
BEGIN
  FOREACH name IN ARRAY coalesce(string_to_array(names, ' '), '{}') LOOP
    state := state || ARRAY[[name, current_setting(name)], [name || '.recent', current_setting(name || '.recent', TRUE)]];
    -- A collection has pages.
    page := 1;
    WHILE current_setting(name || '.page_' || page, TRUE) IS NOT NULL LOOP
      state := state || ARRAY[name || '.page_' || page, current_setting(name || '.page_' || page)];
      page := page + 1;
    END LOOP;
  END LOOP;
  RETURN state;
END;
$$;
