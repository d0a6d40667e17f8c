-- Sets each setting to the value beside its name, unless that is NULL.
CREATE OR REPLACE FUNCTION plport.restore_state(state text[], is_local boolean DEFAULT FALSE) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  pair text[];
  written text;
BEGIN
  FOREACH pair SLICE 1 IN ARRAY state LOOP
    IF pair[2] IS NOT NULL THEN
      written := set_config(pair[1], pair[2], is_local);
    END IF;
  END LOOP;
END;
$$;
