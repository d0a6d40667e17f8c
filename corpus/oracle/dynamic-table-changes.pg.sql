-- line 9: note PL2300
CREATE TABLE trays (
  id integer,
  slot_1 numeric
);

INSERT INTO trays VALUES (1, 40);

CREATE OR REPLACE PROCEDURE tighten(tray_table text, key_column text, slot integer)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  described plport.all_tab_columns;
  amount numeric;
BEGIN
  EXECUTE concat('ALTER TABLE ', tray_table, ' ALTER COLUMN ', key_column, ' SET NOT NULL');
  EXECUTE concat('CREATE INDEX ', tray_table, '_id ON ', tray_table, ' (id)');
  -- EXECUTE IMMEDIATE 'alter index trays_id rebuild';
  EXECUTE concat('SELECT slot_', slot, ' FROM trays') INTO STRICT amount;
  SELECT *
  INTO STRICT described
  FROM plport.all_tab_columns
  WHERE table_name = 'TRAYS' AND column_name = 'ID';
  RAISE NOTICE '%', concat(described.nullable, plport.number_text(amount));
END;
$$;

DO $$
BEGIN
  CALL tighten('trays', 'id', 1);
END;
$$;
