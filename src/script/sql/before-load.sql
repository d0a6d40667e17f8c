-- Makes the new tables ready for their rows: empty, and without what would slow, refuse or change them.
-- The table plport.post_data keeps the statements that the part post-data runs to put it all back.
CREATE SCHEMA IF NOT EXISTS plport;
CREATE TABLE IF NOT EXISTS plport.post_data (place serial PRIMARY KEY, step text NOT NULL, statement text NOT NULL);

DO $$
DECLARE
  tables CONSTANT oid[] := ARRAY(
    SELECT oid FROM pg_class
    WHERE relkind IN ('r', 'p') AND relpersistence <> 't' AND relnamespace <> 'plport'::regnamespace
      AND oid NOT IN (SELECT id FROM plport_earlier_tables)
  );
  part record;
BEGIN
  SET CONSTRAINTS ALL IMMEDIATE;
  FOR part IN
    WITH triggers AS (
      -- plport fills a computed column or a row version with a trigger that is named like its function.
      SELECT t.oid, tgname, tgenabled, tgrelid::regclass AS target,
        CASE WHEN tgname = proname AND tgtype & 16 > 0 THEN substring(prosrc FROM '(?i)^\s*BEGIN\s+new\.("(?:[^"]|"")+"|[^\s"]+) :=') END AS filled,
        prosrc LIKE '%plport.next_row_version()%' AS is_version
      FROM pg_trigger AS t JOIN pg_proc ON pg_proc.oid = tgfoid
      WHERE tgrelid = ANY (tables) AND NOT tgisinternal AND tgparentid = 0
    )
    SELECT 1 AS rank, 'constraints' AS step, format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname) AS undoing,
      format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) AS statement, oid
    FROM pg_constraint
    WHERE conrelid = ANY (tables) AND conparentid = 0 AND conislocal AND (contype = 'f' OR contype = 'c' AND NOT convalidated)
    UNION ALL
    SELECT 2, 'indexes', format('DROP INDEX %s', indexrelid::regclass), replace(pg_get_indexdef(indexrelid), ' ON ONLY ', ' ON '), indexrelid
    FROM pg_index JOIN pg_class ON oid = indexrelid
    WHERE indrelid = ANY (tables) AND NOT relispartition
      AND NOT EXISTS (SELECT FROM pg_constraint WHERE conindid = indexrelid AND contype <> 'f')
    UNION ALL
    SELECT 3, 'sequences', NULL,
      format(
        $f$CALL pg_temp.advance_sequence('plport.row_version', %L, %L)$f$,
        target, format($f$('x' || encode(%s, 'hex'))::bit(64)::bigint$f$, filled)
      ),
      oid
    FROM triggers WHERE filled IS NOT NULL AND is_version
    UNION ALL
    SELECT 3, 'columns', NULL, format('UPDATE %s SET %2$s = plport.next_row_version() WHERE %2$s IS NULL', target, filled), oid
    FROM triggers WHERE filled IS NOT NULL AND is_version
    UNION ALL
    SELECT 4, CASE WHEN filled IS NULL OR is_version THEN 'triggers' ELSE 'columns' END, format('DROP TRIGGER %I ON %s', tgname, target),
      pg_get_triggerdef(oid) || CASE tgenabled WHEN 'D' THEN format('; ALTER TABLE %s DISABLE TRIGGER %I', target, tgname) ELSE '' END, oid
    FROM triggers
    UNION ALL
    SELECT 5, 'columns', NULL, format('UPDATE %s SET %2$s = %2$s', target, min(filled)), target
    FROM triggers WHERE filled IS NOT NULL AND NOT is_version GROUP BY target
    UNION ALL
    SELECT 6, 'columns', format('ALTER TABLE %s ALTER %s DROP NOT NULL', target, filled), format('ALTER TABLE %s ALTER %s SET NOT NULL', target, filled), oid
    FROM triggers JOIN pg_attribute ON attrelid = target AND attname = (parse_ident(filled))[1]::name
    WHERE attnotnull AND NOT EXISTS (SELECT FROM pg_constraint WHERE conrelid = target AND contype = 'p' AND attnum = ANY (conkey))
    UNION ALL
    SELECT 7, 'views', NULL, format('REFRESH MATERIALIZED VIEW %s', oid::regclass), oid
    FROM pg_class WHERE relkind = 'm' AND relispopulated AND oid NOT IN (SELECT id FROM plport_earlier_tables)
    ORDER BY rank, oid
  LOOP
    INSERT INTO plport.post_data (step, statement) VALUES (part.step, part.statement);
    CONTINUE WHEN part.undoing IS NULL;
    EXECUTE part.undoing;
  END LOOP;
  -- Rows that the scripts have put in are among those that will be copied.
  FOR part IN SELECT oid::regclass AS target FROM pg_class WHERE oid = ANY (tables) AND pg_relation_size(oid) > 0 LOOP
    EXECUTE format('TRUNCATE %s RESTART IDENTITY', part.target);
  END LOOP;
END;
$$;

DROP TABLE plport_earlier_tables;
