SET client_min_messages = warning;
CREATE EXTENSION IF NOT EXISTS citext;
RESET client_min_messages;

-- A trigger runs once for a statement, with all its rows.
CREATE TABLE stock (
  item citext CHECK (length(item) <= 10) PRIMARY KEY,
  units integer NOT NULL
);

INSERT INTO stock VALUES ('nail', 5), ('bolt', 9);

CREATE OR REPLACE FUNCTION stock_changed_update_function()
RETURNS trigger
LANGUAGE plpgsql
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
    RAISE NOTICE '%', coalesce(v_item || ' ' || v_change::text, '');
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
    RAISE NOTICE '%', coalesce(v_item || ' ' || v_change::text, '');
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
