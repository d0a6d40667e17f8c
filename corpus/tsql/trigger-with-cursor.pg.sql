-- A trigger runs once for a statement, with all its rows.
CREATE TABLE stock (
  item citext CHECK (length(item) <= 10) PRIMARY KEY,
  units integer NOT NULL
);

INSERT INTO stock VALUES ('nail', 5), ('bolt', 9);

CREATE OR REPLACE FUNCTION stock_changed_update_function()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_item citext;
  v_change integer;
BEGIN
  FOR v_item, v_change IN
    SELECT d.item, coalesce(i.units, 0) - d.units
    FROM deleted AS d
    LEFT JOIN inserted AS i ON i.item = d.item
    ORDER BY d.item
  LOOP
    RAISE NOTICE '%', coalesce(v_item || ' ' || v_change, '');
  END LOOP;
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER stock_changed_update
AFTER UPDATE ON stock
REFERENCING OLD TABLE AS deleted NEW TABLE AS inserted
FOR EACH STATEMENT
EXECUTE FUNCTION stock_changed_update_function();

CREATE OR REPLACE FUNCTION stock_changed_delete_function()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_item citext;
  v_change integer;
BEGIN
  FOR v_item, v_change IN
    SELECT d.item, coalesce(i.units, 0) - d.units
    FROM deleted AS d
    LEFT JOIN (SELECT * FROM stock WHERE FALSE) AS i ON i.item = d.item
    ORDER BY d.item
  LOOP
    RAISE NOTICE '%', coalesce(v_item || ' ' || v_change, '');
  END LOOP;
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER stock_changed_delete
AFTER DELETE ON stock
REFERENCING OLD TABLE AS deleted
FOR EACH STATEMENT
EXECUTE FUNCTION stock_changed_delete_function();

UPDATE stock SET units = units * 2;
DELETE FROM stock WHERE item = 'NAIL';

CREATE OR REPLACE FUNCTION pg_temp.batch()
RETURNS TABLE (item citext, units integer)
LANGUAGE plpgsql
AS $$
#variable_conflict use_column
DECLARE
  v_remaining refcursor;
  v_next_item citext;
  v_next_units integer;
  v_fetch_status integer := 0;
BEGIN
  -- A fetch with no INTO returns its row.
  OPEN v_remaining FOR SELECT item, units FROM stock;
  FETCH v_remaining INTO v_next_item, v_next_units;
  v_fetch_status := CASE WHEN FOUND THEN 0 ELSE -1 END;
  RETURN QUERY SELECT v_next_item AS item, v_next_units AS units WHERE FOUND;
  CLOSE v_remaining;
END;
$$;

SELECT * FROM pg_temp.batch();
DROP FUNCTION pg_temp.batch;
