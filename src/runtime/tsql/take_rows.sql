-- The rows that keep_row has gathered, which are then forgotten. Their number stays for @@ROWCOUNT.
CREATE OR REPLACE FUNCTION plport.take_rows(name text) RETURNS text[]
LANGUAGE plpgsql AS $$
DECLARE
  taken text[] := '{}';
BEGIN
  FOR part IN 1..coalesce(nullif(current_setting(plport.row_store(name, 0), true), ''), '0')::integer LOOP
    taken := taken || ARRAY(SELECT json_array_elements_text(('[' || current_setting(plport.row_store(name, part)) || ']')::json));
    PERFORM set_config(plport.row_store(name, part), '', true);
  END LOOP;
  PERFORM set_config(plport.row_store(name, 0), '', true), set_config('plport.replaced_' || pg_trigger_depth(), cardinality(taken)::text, true);
  RETURN taken;
END;
$$;
