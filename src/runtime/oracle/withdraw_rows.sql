-- Empties a global temporary table at a commit. Rows that are to be preserved move to a temporary child table:
-- a query on the parent reads its own connection's child, and passes over those of the others.
CREATE OR REPLACE FUNCTION plport.withdraw_rows() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = pg_catalog, pg_temp SET client_min_messages = warning AS $$
DECLARE
  child text := format('pg_temp.%I', 'rows_of_' || TG_RELID);
  stored text;
BEGIN
  IF TG_ARGV[0] = 'preserve rows' THEN
    EXECUTE format(
      'CREATE TABLE IF NOT EXISTS %s (LIKE %2$s INCLUDING INDEXES) INHERITS (%2$s)', child, TG_RELID::regclass
    );
    SELECT string_agg(quote_ident(attname), ', ') INTO stored
    FROM pg_attribute WHERE attrelid = TG_RELID AND attnum > 0 AND NOT attisdropped AND attgenerated = '';
    EXECUTE format('INSERT INTO %s (%2$s) SELECT %2$s FROM ONLY %3$s', child, stored, TG_RELID::regclass);
  END IF;
  EXECUTE format('DELETE FROM ONLY %s', TG_RELID::regclass);
  PERFORM set_config('plport.filled_' || TG_RELID, '', true);
  RETURN NULL;
END;
$$;
REVOKE EXECUTE ON FUNCTION plport.withdraw_rows FROM PUBLIC;
