-- The objects to make, in order. The overloads of a routine share its name. For a trigger, schema_name is its table.
CREATE TEMPORARY TABLE plport_wanted (
  place serial PRIMARY KEY,
  kind text NOT NULL,
  schema_name text NOT NULL,
  name text NOT NULL,
  -- 'edited' by hand, 'converted', or 'doubtful' where the source names a column that it does not define.
  origin text,
  definition text,
  -- Matches the names of the triggers that the same trigger of the source may have become.
  family text,
  existed boolean,
  made oid,
  failure text,
  failure_code text
) ON COMMIT DROP;
CREATE INDEX ON plport_wanted (name);

-- What had to be dropped: the statement that makes it again, and those that give it back its owner, rights and state.
CREATE TEMPORARY TABLE plport_dropped (
  place serial PRIMARY KEY,
  kind text NOT NULL,
  schema_name text,
  name text,
  identity text,
  definition text,
  attributes text[]
) ON COMMIT DROP;

-- The routines that were there before, which keep their own rights.
CREATE TEMPORARY TABLE plport_earlier ON COMMIT DROP AS
SELECT (pg_identify_object(tableoid, oid, 0)).identity FROM pg_proc WHERE pronamespace <> 'pg_catalog'::regnamespace;

CREATE OR REPLACE PROCEDURE pg_temp.want(
  kind text, schema_name text, name text, origin text DEFAULT NULL, definition text DEFAULT NULL, family text DEFAULT NULL
)
LANGUAGE sql AS $$
  INSERT INTO plport_wanted (kind, schema_name, name, origin, definition, family) VALUES ($1, $2, $3, $4, $5, $6);
$$;

CREATE OR REPLACE FUNCTION pg_temp.existing(kind text, schema_name text, object_name text)
RETURNS TABLE (catalog regclass, id oid, version tid)
LANGUAGE plpgsql STRICT AS $$
BEGIN
  CASE kind
    WHEN 'routine' THEN
      RETURN QUERY SELECT tableoid::regclass, oid, ctid FROM pg_proc
      WHERE proname = object_name::name AND pronamespace = to_regnamespace(quote_ident(schema_name))
        AND NOT EXISTS (SELECT FROM pg_depend WHERE classid = 'pg_proc'::regclass AND objid = pg_proc.oid AND deptype = 'e');
    WHEN 'trigger' THEN
      RETURN QUERY SELECT tableoid::regclass, oid, ctid FROM pg_trigger WHERE tgrelid = to_regclass(schema_name) AND tgname = object_name::name;
    WHEN 'type' THEN
      RETURN QUERY SELECT tableoid::regclass, oid, ctid FROM pg_type WHERE oid = to_regtype(format('%I.%I', schema_name, object_name));
    ELSE
      RETURN QUERY SELECT tableoid::regclass, oid, ctid FROM pg_class WHERE oid = to_regclass(format('%I.%I', schema_name, object_name));
  END CASE;
END;
$$;

-- What follows AS in the definition of a type or a view.
CREATE OR REPLACE FUNCTION pg_temp.body_of(catalog regclass, id oid) RETURNS text
LANGUAGE sql AS $$
  SELECT pg_get_viewdef(id) WHERE catalog = 'pg_class'::regclass
  UNION ALL
  SELECT CASE typtype
    WHEN 'd' THEN concat_ws(
      ' ', format_type(typbasetype, typtypmod),
      (SELECT string_agg(pg_get_constraintdef(oid), ' ' ORDER BY oid) FROM pg_constraint WHERE contypid = id)
    )
    ELSE format('(%s)', (
      SELECT string_agg(format('%I %s', attname, format_type(atttypid, atttypmod)), ', ' ORDER BY attnum)
      FROM pg_attribute WHERE attrelid = typrelid AND attnum > 0 AND NOT attisdropped
    ))
  END
  FROM pg_type WHERE catalog = 'pg_type'::regclass AND oid = id;
$$;

-- The statements that give an object's successor what the object has, with <successor> in the place of its name.
CREATE OR REPLACE FUNCTION pg_temp.attributes_of(catalog regclass, id oid) RETURNS text[]
LANGUAGE sql AS $$
  WITH owned (object, granted_as, owner, rights) AS (
    SELECT 'ROUTINE', 'ROUTINE', proowner, proacl FROM pg_proc WHERE catalog = tableoid AND oid = id
    UNION ALL
    SELECT CASE relkind WHEN 'm' THEN 'MATERIALIZED VIEW' ELSE 'VIEW' END, 'TABLE', relowner, relacl
    FROM pg_class WHERE catalog = tableoid AND oid = id AND relkind IN ('v', 'm')
  ), granted AS (
    SELECT granted_as, '' AS columns, entry.* FROM owned, aclexplode(rights) AS entry WHERE grantee <> owner
    UNION ALL
    SELECT 'TABLE', format('(%I)', attname), entry.* FROM pg_attribute, aclexplode(attacl) AS entry
    WHERE catalog = 'pg_class'::regclass AND attrelid = id
  )
  SELECT ARRAY(
    -- The successor starts with the rights of PUBLIC, and with default privileges.
    SELECT format('REVOKE ALL ON %s <successor> FROM %s', granted_as, coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC'))
    FROM owned, LATERAL (SELECT 0 UNION SELECT grantee FROM pg_default_acl, aclexplode(defaclacl)) AS starting (grantee)
    WHERE rights IS NOT NULL AND grantee <> owner
    UNION ALL
    SELECT format(
      'GRANT %s %s ON %s <successor> TO %s %s', privilege_type, columns, granted_as,
      coalesce(nullif(grantee, 0)::regrole::text, 'PUBLIC'), CASE WHEN is_grantable THEN 'WITH GRANT OPTION' END
    )
    FROM granted
    UNION ALL
    SELECT format('COMMENT ON %s IS %L', coalesce('COLUMN <successor>.' || quote_ident(attname), object || ' <successor>'), description)
    FROM owned, pg_description LEFT JOIN pg_attribute ON attrelid = objoid AND attnum = objsubid
    WHERE classoid = catalog AND objoid = id
    UNION ALL
    SELECT format('ALTER %s <successor> OWNER TO %s', object, owner::regrole) FROM owned WHERE pg_get_userbyid(owner) <> current_user
    UNION ALL
    SELECT format(
      'ALTER TABLE %s %s TRIGGER %I', tgrelid::regclass,
      CASE tgenabled WHEN 'O' THEN 'ENABLE' WHEN 'D' THEN 'DISABLE' WHEN 'R' THEN 'ENABLE REPLICA' ELSE 'ENABLE ALWAYS' END, tgname
    )
    FROM pg_trigger JOIN pg_class ON pg_class.oid = tgrelid WHERE catalog = pg_trigger.tableoid AND pg_trigger.oid = id AND relkind <> 'v'
  );
$$;

-- Drops an object and all that depends on it, and keeps what makes them again. What holds rows makes this fail.
CREATE OR REPLACE PROCEDURE pg_temp.drop_for_now(its_catalog regclass, its_id oid)
LANGUAGE plpgsql AS $$
DECLARE
  object record;
  dependent record;
  dropped plport_dropped;
  dropping text;
BEGIN
  SELECT * INTO object FROM pg_identify_object(its_catalog, its_id, 0);
  IF object.identity IS NULL THEN
    RETURN;
  END IF;
  FOR dependent IN
    WITH parts (catalog, id) AS (
      SELECT its_catalog, its_id
      UNION
      SELECT tableoid, unnest(ARRAY[oid, typarray]) FROM pg_type
      WHERE its_catalog = tableoid AND oid = its_id OR its_catalog = 'pg_class'::regclass AND typrelid = its_id
    )
    SELECT DISTINCT whole.catalog, whole.id
    FROM parts JOIN pg_depend ON refclassid = parts.catalog AND refobjid = parts.id AND deptype IN ('n', 'a'),
    LATERAL (
      SELECT 'pg_class'::regclass, ev_class, 1 FROM pg_rewrite WHERE classid = tableoid AND oid = objid
      UNION ALL
      SELECT 'pg_type'::regclass, reltype, 1 FROM pg_class WHERE classid = tableoid AND oid = objid AND relkind = 'c'
      UNION ALL
      SELECT 'pg_type'::regclass, contypid, 1 FROM pg_constraint WHERE classid = tableoid AND oid = objid AND contypid <> 0
      UNION ALL
      SELECT classid::regclass, objid, 2
      ORDER BY 3 LIMIT 1
    ) AS whole (catalog, id, rank)
    WHERE (whole.catalog, whole.id) <> (its_catalog, its_id)
  LOOP
    CALL pg_temp.drop_for_now(dependent.catalog, dependent.id);
  END LOOP;
  dropping := format('DROP %s %s', object.type, object.identity);
  dropped.kind := object.type;
  dropped.attributes := pg_temp.attributes_of(its_catalog, its_id);
  CASE object.type
    WHEN 'function', 'procedure' THEN
      SELECT 'routine', nspname, proname, pg_get_functiondef(its_id) INTO dropped.kind, dropped.schema_name, dropped.name, dropped.definition
      FROM pg_proc JOIN pg_namespace ON pg_namespace.oid = pronamespace WHERE pg_proc.oid = its_id;
    WHEN 'view', 'materialized view' THEN
      SELECT nspname, relname,
        format('CREATE %s %s %s AS %s', object.type, object.identity, 'WITH (' || array_to_string(reloptions, ',') || ')', pg_get_viewdef(its_id))
      INTO dropped.schema_name, dropped.name, dropped.definition
      FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace WHERE pg_class.oid = its_id;
    WHEN 'type' THEN
      SELECT nspname, typname,
        format('CREATE %s %s AS %s', CASE typtype WHEN 'd' THEN 'DOMAIN' ELSE 'TYPE' END, object.identity, pg_temp.body_of(its_catalog, its_id))
      INTO dropped.schema_name, dropped.name, dropped.definition
      FROM pg_type JOIN pg_namespace ON pg_namespace.oid = typnamespace WHERE pg_type.oid = its_id;
    WHEN 'trigger' THEN
      SELECT tgrelid::regclass::text, tgname, pg_get_triggerdef(its_id) INTO dropped.schema_name, dropped.name, dropped.definition
      FROM pg_trigger WHERE oid = its_id;
    WHEN 'index' THEN
      dropped.definition := replace(pg_get_indexdef(its_id), ' ON ONLY ', ' ON ');
    WHEN 'table constraint' THEN
      SELECT format('ALTER TABLE %s DROP CONSTRAINT %I', conrelid::regclass, conname),
        format('ALTER TABLE %s ADD CONSTRAINT %I %s', conrelid::regclass, conname, pg_get_constraintdef(its_id))
      INTO dropping, dropped.definition FROM pg_constraint WHERE oid = its_id;
    WHEN 'default value' THEN
      SELECT format('ALTER TABLE %s ALTER %I DROP DEFAULT', adrelid::regclass, attname),
        format('ALTER TABLE %s ALTER %I SET DEFAULT %s', adrelid::regclass, attname, pg_get_expr(adbin, adrelid))
      INTO dropping, dropped.definition
      FROM pg_attrdef JOIN pg_attribute ON attrelid = adrelid AND attnum = adnum WHERE pg_attrdef.oid = its_id;
    ELSE
      RAISE dependent_objects_still_exist USING
        MESSAGE = format('the %s %s stands in the way of a changed definition', object.type, object.identity),
        HINT = 'Change it by hand first.';
  END CASE;
  EXECUTE dropping;
  INSERT INTO plport_dropped (kind, schema_name, name, identity, definition, attributes)
  VALUES (dropped.kind, dropped.schema_name, dropped.name, object.identity, dropped.definition, dropped.attributes);
  UPDATE plport_wanted SET made = NULL WHERE made = its_id AND name = dropped.name;
END;
$$;

-- Whether a type or a materialized view, neither of which can be replaced, is as its definition would make it.
CREATE OR REPLACE FUNCTION pg_temp.is_unchanged(wanted plport_wanted, old_body text) RETURNS boolean
LANGUAGE plpgsql AS $$
DECLARE
  is_same boolean;
BEGIN
  EXECUTE format('ALTER %s %I.%I RENAME TO plport_old', wanted.kind, wanted.schema_name, wanted.name);
  EXECUTE wanted.definition || CASE WHEN wanted.kind = 'type' OR wanted.definition ~* 'WITH NO DATA\s*$' THEN '' ELSE ' WITH NO DATA' END;
  SELECT pg_temp.body_of(catalog, id) = old_body INTO is_same FROM pg_temp.existing(wanted.kind, wanted.schema_name, wanted.name);
  RAISE SQLSTATE 'TX000'; -- undoes the trial
EXCEPTION
  WHEN SQLSTATE 'TX000' THEN
    RETURN is_same;
END;
$$;

-- Replaces one object in place where PostgreSQL can, and else drops what is in its way.
CREATE OR REPLACE PROCEDURE pg_temp.redefine(wanted plport_wanted)
LANGUAGE plpgsql AS $$
DECLARE
  old record;
  versions CONSTANT tid[] := ARRAY(SELECT version FROM pg_temp.existing(wanted.kind, wanted.schema_name, wanted.name));
  state text;
BEGIN
  SELECT * INTO old FROM pg_temp.existing(wanted.kind, wanted.schema_name, wanted.name);
  IF old.id IS NOT NULL AND wanted.kind IN ('type', 'materialized view') THEN
    IF pg_temp.is_unchanged(wanted, pg_temp.body_of(old.catalog, old.id)) THEN
      UPDATE plport_wanted SET made = old.id WHERE place = wanted.place;
      RETURN;
    END IF;
    CALL pg_temp.drop_for_now(old.catalog, old.id);
  ELSIF wanted.kind = 'trigger' THEN
    -- Replacing a trigger would enable it.
    state := (pg_temp.attributes_of(old.catalog, old.id))[1];
  END IF;
  BEGIN
    EXECUTE wanted.definition;
  EXCEPTION
    WHEN invalid_function_definition OR invalid_table_definition OR wrong_object_type THEN
      FOR old IN
        SELECT * FROM pg_temp.existing(wanted.kind, wanted.schema_name, wanted.name)
        WHERE NOT EXISTS (SELECT FROM plport_wanted WHERE name = wanted.name AND made = id)
      LOOP
        CALL pg_temp.drop_for_now(old.catalog, old.id);
      END LOOP;
      EXECUTE wanted.definition;
  END;
  IF state IS NOT NULL THEN
    EXECUTE state;
  END IF;
  UPDATE plport_wanted
  SET made = (SELECT id FROM pg_temp.existing(wanted.kind, wanted.schema_name, wanted.name) ORDER BY version = ANY (versions) LIMIT 1)
  WHERE place = wanted.place;
END;
$$;

-- Drops the overloads of a routine, and the parts of a trigger, that the folder no longer has. Helpers keep theirs.
CREATE OR REPLACE PROCEDURE pg_temp.retire(wanted plport_wanted)
LANGUAGE plpgsql AS $$
DECLARE
  old record;
BEGIN
  IF wanted.kind = 'routine' AND wanted.schema_name <> 'plport' THEN
    FOR old IN
      SELECT * FROM pg_temp.existing(wanted.kind, wanted.schema_name, wanted.name)
      WHERE NOT EXISTS (
        SELECT FROM plport_wanted
        WHERE kind = wanted.kind AND schema_name = wanted.schema_name AND name = wanted.name AND coalesce(made = id, true)
      )
    LOOP
      CALL pg_temp.drop_for_now(old.catalog, old.id);
    END LOOP;
  ELSIF wanted.family IS NOT NULL THEN
    FOR old IN
      SELECT tgname, tgrelid::regclass AS target FROM pg_trigger JOIN pg_proc ON pg_proc.oid = tgfoid
      WHERE tgrelid = to_regclass(wanted.schema_name) AND tgname ~ wanted.family AND proname LIKE '%\_function'
        AND NOT EXISTS (SELECT FROM plport_wanted WHERE kind = 'trigger' AND name = tgname::text COLLATE "default" AND schema_name = wanted.schema_name)
    LOOP
      EXECUTE format('DROP TRIGGER %I ON %s', old.tgname, old.target);
    END LOOP;
  END IF;
END;
$$;

CREATE OR REPLACE FUNCTION pg_temp.is_wanted(dropped plport_dropped) RETURNS boolean
LANGUAGE sql AS $$
  SELECT EXISTS (
    SELECT FROM plport_wanted
    WHERE name = dropped.name AND replace(kind, 'materialized ', '') = replace(dropped.kind, 'materialized ', '')
      AND CASE kind WHEN 'trigger' THEN to_regclass(schema_name) = to_regclass(dropped.schema_name) ELSE schema_name = dropped.schema_name END
  );
$$;

-- Runs a grant, a comment or an index whose object or role may be absent, or which may be there already.
CREATE OR REPLACE PROCEDURE pg_temp.apply(statement text)
LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE statement;
EXCEPTION
  WHEN undefined_object OR undefined_function OR undefined_table OR undefined_column OR invalid_schema_name OR duplicate_table THEN NULL;
END;
$$;

-- Makes what is wanted, and again what was dropped on the way. What fails is tried again for as long as anything else
-- succeeds, since that may be what it lacked.
CREATE OR REPLACE PROCEDURE pg_temp.make_all()
LANGUAGE plpgsql AS $$
DECLARE
  wanted plport_wanted;
  dropped plport_dropped;
  goes_on boolean := true;
BEGIN
  WHILE goes_on LOOP
    goes_on := false;
    FOR wanted IN SELECT * FROM plport_wanted WHERE made IS NULL AND definition IS NOT NULL ORDER BY place LOOP
      BEGIN
        CALL pg_temp.redefine(wanted);
        CALL pg_temp.retire(wanted);
        goes_on := true;
      EXCEPTION
        WHEN syntax_error_or_access_rule_violation OR invalid_schema_name OR data_exception OR feature_not_supported THEN
          UPDATE plport_wanted SET failure = SQLERRM, failure_code = SQLSTATE WHERE place = wanted.place;
      END;
    END LOOP;
    CONTINUE WHEN goes_on;
    FOR dropped IN SELECT * FROM plport_dropped AS d WHERE definition IS NOT NULL AND NOT pg_temp.is_wanted(d) ORDER BY place DESC LOOP
      BEGIN
        EXECUTE dropped.definition;
        UPDATE plport_dropped SET definition = NULL WHERE place = dropped.place;
        goes_on := true;
      EXCEPTION
        WHEN syntax_error_or_access_rule_violation THEN NULL;
      END;
    END LOOP;
  END LOOP;
END;
$$;

CREATE OR REPLACE PROCEDURE pg_temp.redeploy()
LANGUAGE plpgsql AS $$
DECLARE
  wanted plport_wanted;
  dropped plport_dropped;
  successor text;
  statement text;
BEGIN
  UPDATE plport_wanted SET existed = EXISTS (SELECT FROM pg_temp.existing(kind, schema_name, name));
  CALL pg_temp.make_all();
  FOR wanted IN SELECT * FROM plport_wanted WHERE made IS NULL AND definition IS NOT NULL ORDER BY place LOOP
    -- What deploy.sql could not make either is passed over, but not what waits for a new table or column.
    IF wanted.existed OR wanted.origin = 'edited' OR wanted.failure_code = '42501'
      OR wanted.failure_code = '42703' AND wanted.origin <> 'doubtful'
      OR EXISTS (SELECT FROM plport_wanted WHERE kind = 'table' AND NOT existed AND wanted.failure LIKE ANY (ARRAY['%"' || name || '"%', '%.' || name || '"%']))
    THEN
      RAISE EXCEPTION 'the % % cannot be made: %', wanted.kind, wanted.name, wanted.failure USING ERRCODE = wanted.failure_code;
    END IF;
    RAISE WARNING 'the % % is not in the database, and cannot be made: %', wanted.kind, wanted.name, wanted.failure;
  END LOOP;
  FOR dropped IN SELECT * FROM plport_dropped ORDER BY place DESC LOOP
    IF dropped.definition IS NOT NULL AND NOT pg_temp.is_wanted(dropped) THEN
      BEGIN
        EXECUTE dropped.definition;
      EXCEPTION
        WHEN OTHERS THEN
          RAISE EXCEPTION 'the % % does not fit the new definitions: %', dropped.kind, dropped.identity, SQLERRM USING ERRCODE = SQLSTATE;
      END;
    END IF;
    -- A routine whose parameters have changed is followed by the new ones of its name.
    FOR successor IN
      WITH namesakes AS (
        SELECT (pg_identify_object(catalog, id, 0)).identity FROM pg_temp.existing(dropped.kind, dropped.schema_name, dropped.name)
      )
      SELECT identity FROM namesakes
      WHERE identity = dropped.identity
        OR dropped.identity NOT IN (SELECT identity FROM namesakes) AND identity NOT IN (SELECT identity FROM plport_earlier)
    LOOP
      FOREACH statement IN ARRAY dropped.attributes LOOP
        CALL pg_temp.apply(replace(statement, '<successor>', successor));
      END LOOP;
    END LOOP;
  END LOOP;
END;
$$;
