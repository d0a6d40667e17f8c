-- line 6: warning PL2202
SET client_min_messages = warning;
CREATE EXTENSION IF NOT EXISTS citext;
CREATE SCHEMA IF NOT EXISTS plport;

-- Tables, views, routines, triggers and constraints, with SQL Server's codes for their types.
-- A procedure that returns rows is a function in PostgreSQL, and is known by being volatile.
CREATE OR REPLACE VIEW plport.sys_objects AS
SELECT oid::integer AS object_id, oid::integer AS id, name::text::citext AS name, type::citext AS type, type::citext AS xtype,
  CASE type WHEN 'U' THEN 3 WHEN 'V' THEN 2 WHEN 'P' THEN 4 WHEN 'TR' THEN 8 ELSE 0 END AS sysstat, namespace::integer AS schema_id, namespace
FROM (
  SELECT oid, relname, CASE relkind WHEN 'S' THEN 'SO' WHEN 'v' THEN 'V' ELSE 'U' END, relnamespace
  FROM pg_class WHERE relkind IN ('r', 'p', 'v', 'S')
  UNION ALL
  SELECT oid, proname,
    CASE WHEN prokind = 'p' OR (proretset AND provolatile = 'v') THEN 'P' WHEN proretset THEN 'IF' ELSE 'FN' END, pronamespace
  FROM pg_proc
  UNION ALL
  SELECT t.oid, tgname, 'TR', relnamespace FROM pg_trigger AS t JOIN pg_class AS c ON c.oid = tgrelid WHERE NOT tgisinternal
  UNION ALL
  SELECT oid, conname, CASE contype WHEN 'p' THEN 'PK' WHEN 'u' THEN 'UQ' ELSE upper(contype::text) END, connamespace FROM pg_constraint
) AS objects (oid, name, type, namespace)
WHERE namespace::regnamespace::text NOT IN ('pg_catalog', 'information_schema', 'plport');

-- The number of the object with this T-SQL name and type, or NULL.
CREATE OR REPLACE FUNCTION plport.object_id(object_name text, object_type text DEFAULT NULL) RETURNS integer
LANGUAGE sql
RETURN (
  SELECT object_id
  FROM plport.sys_objects, string_to_array(lower(translate(object_name, '[]"', '')), '.') AS parts
  WHERE name::text = regexp_replace(regexp_replace(parts[cardinality(parts)], '^##', 'tmp_global_'), '^#', 'tmp_')
    AND namespace = CASE
      WHEN object_name LIKE '%#%' THEN pg_my_temp_schema()
      ELSE to_regnamespace(quote_ident(coalesce(nullif(nullif(parts[cardinality(parts) - 1], 'dbo'), ''), 'public')))::oid
    END
    AND (object_type IS NULL OR type::text = replace(upper(rtrim(object_type)), 'TF', 'IF') OR (type::text = 'P' AND object_type ILIKE 'TF'))
  LIMIT 1
);

-- The size of a column, -1 for one that varies, or NULL if there is no such column.
CREATE OR REPLACE FUNCTION plport.col_length(table_name text, column_name text) RETURNS integer
LANGUAGE sql
RETURN (SELECT attlen FROM pg_attribute WHERE attrelid = plport.object_id(table_name) AND attname = lower(column_name));

-- A T-SQL name that is known only at run time, as PostgreSQL names the converted object.
CREATE OR REPLACE FUNCTION plport.object_name_text(name text) RETURNS text
LANGUAGE sql IMMUTABLE
RETURN regexp_replace(regexp_replace(translate(lower(name), '[]', '""'), '^"?dbo"?(?=\.|$)', 'public'), '^("?)#', '\1tmp_');

-- The columns of tables and views.
CREATE OR REPLACE VIEW plport.sys_columns AS
SELECT attrelid::integer AS object_id, attrelid::integer AS id, attname::text::citext AS name
FROM pg_attribute WHERE attnum > 0 AND NOT attisdropped;

RESET client_min_messages;

-- Guards find what exists under any spelling of its name, and a table variable is passed to a procedure.
CREATE TABLE parcels (
  grams integer
);

DO $$
BEGIN
  IF NOT EXISTS (
    SELECT *
    FROM plport.sys_columns
    WHERE object_id = plport.object_id('[dbo].[Parcels]') AND name = 'GRAMS'
  ) THEN
    ALTER TABLE parcels ADD COLUMN grams integer;
  END IF;
END;
$$;

DO $$
BEGIN
  IF plport.col_length('Parcels', 'Label') IS NULL THEN
    ALTER TABLE parcels ADD COLUMN label citext CHECK (length(label) <= 5);
  END IF;
END;
$$;

DO $$
BEGIN
  IF NOT EXISTS (
    SELECT *
    FROM information_schema.columns
    WHERE table_name::citext = 'Parcels' AND column_name::citext = 'Label'
  ) THEN
    RAISE NOTICE 'missing';
  END IF;
END;
$$;

DO $$
BEGIN
  IF to_regtype(plport.object_name_text('dbo.Weights'))::oid::integer IS NULL THEN
    CREATE TYPE weights AS (
      grams integer
    );
  END IF;
END;
$$;

CREATE OR REPLACE PROCEDURE addparcels(p_given weights[] DEFAULT NULL)
LANGUAGE plpgsql
AS $$
BEGIN
  INSERT INTO parcels (grams) SELECT grams FROM (SELECT * FROM unnest(p_given)) AS given;
END;
$$;

DO $$
DECLARE
  v_rows weights[];
BEGIN
  CREATE TEMPORARY TABLE tmp_batch_few (
    grams integer
  );
  INSERT INTO tmp_batch_few VALUES (20), (22);
  v_rows := ARRAY(SELECT ROW(given.*)::weights FROM tmp_batch_few AS given);
  CALL addparcels(v_rows);
  DROP TABLE tmp_batch_few;
END;
$$;

SELECT sum(grams)::integer, count(label)::integer FROM parcels;
