-- tSQLt.FakeTable. Views and other tables are bound to the table itself, so it is emptied and stripped in place, and the
-- end of the test puts it back. A view is pointed at a new table.
CREATE OR REPLACE FUNCTION plport.fake_table(
  faked regclass, keeps_identity boolean DEFAULT FALSE, keeps_computed boolean DEFAULT FALSE, keeps_defaults boolean DEFAULT FALSE
) RETURNS void
LANGUAGE plpgsql AS $$
DECLARE
  removed jsonb := coalesce(nullif(current_setting('plport.removed_constraints', TRUE), ''), '{}');
  stand_in text;
  part record;
BEGIN
  IF (SELECT relkind FROM pg_class WHERE oid = faked) = 'v' THEN
    SELECT format('%s.%I', relnamespace::regnamespace, 'fake_' || oid) INTO stand_in FROM pg_class WHERE oid = faked;
    FOR part IN SELECT tgname FROM pg_trigger WHERE tgrelid = faked LOOP
      EXECUTE format('DROP TRIGGER %I ON %s', part.tgname, faked);
    END LOOP;
    EXECUTE format('CREATE TABLE IF NOT EXISTS %1$s (LIKE %2$s); TRUNCATE %1$s; CREATE OR REPLACE VIEW %2$s AS SELECT * FROM %1$s', stand_in, faked);
    RETURN;
  END IF;
  FOR part IN
    SELECT conrelid AS holder, conname AS name, format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS definition,
      format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS removal, contype <> 'f' AS is_later
    FROM pg_constraint
    WHERE faked IN (conrelid, confrelid) AND contype IN ('p', 'u', 'f', 'c') AND conparentid = 0 AND NOT plport.is_type_check(oid)
    UNION ALL
    SELECT indrelid, relname, pg_get_indexdef(indexrelid), format('DROP INDEX %s', indexrelid::regclass), TRUE
    FROM pg_index JOIN pg_class ON oid = indexrelid
    WHERE indrelid = faked AND indisunique AND NOT EXISTS (SELECT FROM pg_constraint WHERE conindid = indexrelid AND contype <> 'f')
    ORDER BY is_later
  LOOP
    removed := removed || jsonb_build_object(part.holder || ' ' || part.name, part.definition);
    EXECUTE part.removal;
  END LOOP;
  PERFORM set_config('plport.removed_constraints', removed::text, FALSE);
  EXECUTE concat_ws(', ', format('ALTER TABLE %s DISABLE TRIGGER USER', faked), (
    SELECT string_agg(format('ALTER %I %s', attname, change), ', ' ORDER BY attnum, turn)
    FROM pg_attribute, unnest(ARRAY[
      CASE
        WHEN attidentity <> '' THEN CASE WHEN keeps_identity THEN 'RESTART' ELSE 'DROP IDENTITY' END
        WHEN attgenerated <> '' THEN CASE WHEN keeps_computed IS NOT TRUE THEN 'DROP EXPRESSION' END
        WHEN atthasdef AND keeps_defaults IS NOT TRUE THEN 'DROP DEFAULT'
      END,
      CASE WHEN attnotnull AND (attidentity <> '' AND keeps_identity) IS NOT TRUE THEN 'DROP NOT NULL' END
    ]) WITH ORDINALITY AS changes (change, turn)
    WHERE attrelid = faked AND attnum > 0 AND NOT attisdropped AND change IS NOT NULL
  ));
  EXECUTE format('TRUNCATE %s', faked);
END;
$$;
