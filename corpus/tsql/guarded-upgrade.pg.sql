-- Guards find what exists under any spelling of its name, and a table variable is passed to a procedure.
CREATE TABLE parcels (
  grams integer
);

DO $$
BEGIN
  IF NOT EXISTS (
    SELECT *
    FROM plport.sys_columns
    WHERE object_id = (SELECT plport.object_id('[dbo].[Parcels]')) AND name = 'GRAMS'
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
    SELECT * FROM plport.schema_columns WHERE table_name = 'Parcels' AND column_name = 'Label'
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
SET search_path = public, pg_temp
AS $$
BEGIN
  INSERT INTO parcels (grams) SELECT grams FROM unnest(p_given) AS given;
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
