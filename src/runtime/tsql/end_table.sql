-- Drops a temporary table, if there is one. A table that an open cursor still reads is put aside, and dropped by a later call.
CREATE OR REPLACE FUNCTION plport.end_table(table_name text) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  ended regclass;
BEGIN
  FOR ended IN
    SELECT oid FROM pg_class WHERE relnamespace = pg_my_temp_schema() AND (relname = table_name OR relname ~ '^ended_\d+$' AND pg_has_role(relowner, 'USAGE'))
  LOOP
    BEGIN
      EXECUTE format('DROP TABLE %s', ended);
    EXCEPTION
      WHEN object_in_use THEN
        IF ended = to_regclass(format('pg_temp.%I', table_name)) THEN
          EXECUTE format('ALTER TABLE %s RENAME TO %I', ended, 'ended_' || ended::oid);
        END IF;
    END;
  END LOOP;
END;
$$;
