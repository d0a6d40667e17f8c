-- Moves a sequence past the values that a table holds. It is never moved back.
CREATE OR REPLACE PROCEDURE pg_temp.advance_sequence(sequence_name text, table_name text, value text)
LANGUAGE plpgsql AS $$
DECLARE
  settings pg_sequence;
  furthest numeric;
BEGIN
  SELECT * INTO settings FROM pg_sequence WHERE seqrelid = to_regclass(sequence_name);
  IF NOT FOUND OR to_regclass(table_name) IS NULL THEN
    RETURN;
  END IF;
  EXECUTE format(
    'SELECT %s((%s)::numeric) FROM %s', CASE WHEN settings.seqincrement > 0 THEN 'max' ELSE 'min' END, value, table_name
  ) INTO furthest;
  IF (furthest - coalesce(pg_sequence_last_value(settings.seqrelid), settings.seqstart)) * settings.seqincrement >= 0 THEN
    PERFORM setval(settings.seqrelid, least(greatest(furthest, settings.seqmin), settings.seqmax)::bigint);
  END IF;
EXCEPTION
  WHEN invalid_text_representation OR cannot_coerce OR undefined_column THEN
    RAISE WARNING 'the sequence % was not set by % of %: %', sequence_name, value, table_name, SQLERRM;
END;
$$;

-- Does that for each identity, and for each sequence that is the whole default of a column.
CREATE OR REPLACE PROCEDURE pg_temp.advance_column_sequences()
LANGUAGE plpgsql AS $$
DECLARE
  fed record;
BEGIN
  FOR fed IN
    SELECT attrelid::regclass::text AS table_name, quote_ident(attname) AS column_name,
      coalesce(
        CASE WHEN attidentity <> '' THEN pg_get_serial_sequence(attrelid::regclass::text, attname) END,
        substring(pg_get_expr(adbin, adrelid) FROM '^\(*nextval\(''(.+)''::regclass\)[)\w:( ,]*$')
      ) AS sequence_name
    FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
    WHERE relkind IN ('r', 'p') AND relpersistence <> 't' AND NOT relispartition AND NOT attisdropped
      AND pg_has_role(relowner, 'USAGE') AND (attidentity <> '' OR atthasdef)
  LOOP
    CALL pg_temp.advance_sequence(fed.sequence_name, fed.table_name, fed.column_name);
  END LOOP;
END;
$$;

-- Runs one step of what the part pre-data has put off. A step that fails changes nothing, and holds up those after it.
CREATE OR REPLACE PROCEDURE pg_temp.run_step(wanted text)
LANGUAGE plpgsql AS $$
DECLARE
  steps CONSTANT text[] := '{sequences,columns,indexes,constraints,triggers,views}';
  command text;
BEGIN
  IF EXISTS (SELECT FROM plport.post_data WHERE array_position(steps, step) < array_position(steps, wanted)) THEN
    RAISE EXCEPTION 'the % wait for an earlier step, which failed', wanted USING HINT = 'Mend the rows, and run this part again.';
  END IF;
  FOR command IN SELECT statement FROM plport.post_data WHERE step = wanted ORDER BY place LOOP
    EXECUTE command;
  END LOOP;
  DELETE FROM plport.post_data WHERE step = wanted;
END;
$$;
