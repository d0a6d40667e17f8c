-- line 20: warning PL2210
-- line 34: note PL3400
-- line 38: error PL2302
CREATE TABLE kettle (
  id integer PRIMARY KEY,
  watts integer DEFAULT 2000,
  colour citext DEFAULT 'white' CHECK (length(colour) <= 9),
  litres integer CHECK (litres > 0)
);

CREATE OR REPLACE PROCEDURE droprules(p_table citext, p_column citext)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_name citext;
  v_row record;
BEGIN
  p_table := left(p_table, 128);
  p_column := rtrim(left(p_column, 128));
  FOR v_row IN
    SELECT d.name
    FROM plport.sys_default_constraints AS d
    JOIN plport.sys_columns AS c ON c.default_object_id = d.object_id
    WHERE d.parent_object_id = (SELECT plport.object_id(p_table)) AND c.name = p_column
  LOOP
    v_name := left(v_row.name, 128);
  END LOOP;
  IF v_name IS NULL THEN
    FOR v_row IN
      SELECT constraint_name
      FROM plport.schema_constraint_columns
      WHERE table_name = plport.unpadded(p_table) AND column_name = p_column
    LOOP
      v_name := left(v_row.constraint_name, 128);
    END LOOP;
  END IF;
  EXECUTE plport.dropping_defaults(
    concat('ALTER TABLE ', lower(p_table), ' DROP CONSTRAINT ', lower(v_name))
  );
END;
$$;

CALL droprules('Kettle', 'Watts');
CALL droprules('Kettle', 'Litres');
INSERT INTO kettle (id, litres) VALUES (1, 0);

DO $$
DECLARE
  v_sql citext;
  v_row record;
BEGIN
  FOR v_row IN
    SELECT 'ALTER TABLE Kettle DROP CONSTRAINT ' || o.name AS new_sql
    FROM plport.sys_objects AS o
    JOIN plport.sys_columns AS c ON c.cdefault = o.id
    WHERE c.id = (SELECT plport.object_id('Kettle')) AND c.name = 'Colour' AND o.xtype = 'D'
  LOOP
    v_sql := left(v_row.new_sql, 200);
  END LOOP;
  EXECUTE plport.dropping_defaults(plport.sql_fragment(v_sql));
END;
$$;

INSERT INTO kettle (id) VALUES (2);
SELECT id, coalesce(watts, -1), coalesce(colour, 'none') FROM kettle ORDER BY id;

CREATE TEMPORARY TABLE tmp_found (
  name citext CHECK (length(name) <= 100),
  description citext CHECK (length(description) <= 256),
  keys citext CHECK (length(keys) <= 256)
);

INSERT INTO tmp_found SELECT * FROM plport.help_index('dbo.Kettle');

DO $$
BEGIN
  IF NOT EXISTS (SELECT * FROM tmp_found WHERE plport.unpadded(name) = 'IX_Kettle') THEN
    CREATE UNIQUE INDEX ix_kettle ON kettle (litres DESC, id) NULLS NOT DISTINCT;
  END IF;
END;
$$;

INSERT INTO tmp_found SELECT * FROM plport.help_index('dbo.Kettle');
SELECT description, upper(keys) FROM tmp_found WHERE plport.unpadded(name) = 'IX_Kettle';
ALTER TABLE kettle RENAME COLUMN colour TO finish;

CREATE OR REPLACE FUNCTION finishes(p_verbose boolean)
RETURNS TABLE (column1 citext)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
#variable_conflict use_column
DECLARE
  v_file citext;
  v_files refcursor;
  v_next_file citext;
  v_fetch_status integer := 0;
BEGIN
  IF p_verbose = TRUE THEN
    -- DECLARE files CURSOR FOR SELECT name FROM sys.database_files
    RAISE EXCEPTION USING
      ERRCODE = 'assert_failure',
      MESSAGE = 'not converted: PL2302: PostgreSQL has nothing that stands for sys.database_files';
    -- OPEN files
    FETCH v_files INTO v_next_file;
    v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
    IF FOUND THEN
      v_file := left(v_next_file, 128);
    END IF;
    CLOSE v_files;
  END IF;
  RETURN QUERY SELECT (finish || '1')::citext FROM kettle WHERE id = 1;
END;
$$;

SELECT * FROM finishes(FALSE);
