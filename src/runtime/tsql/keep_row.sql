-- Adds a row to those of one name that an INSTEAD OF trigger gathers. Small parts keep that from costing quadratic time.
CREATE OR REPLACE FUNCTION plport.keep_row(name text, kept text) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  part integer := coalesce(nullif(current_setting(plport.row_store(name, 0), true), ''), '0');
  held text := CASE WHEN part > 0 THEN current_setting(plport.row_store(name, part)) END;
BEGIN
  IF held IS NULL OR octet_length(held) > 16000 THEN
    part := set_config(plport.row_store(name, 0), (part + 1)::text, true);
    held := NULL;
  END IF;
  held := set_config(plport.row_store(name, part), concat_ws(',', held, to_json(kept)), true);
END;
$$;
