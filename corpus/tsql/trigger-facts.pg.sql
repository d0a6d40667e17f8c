-- line 19: warning PL3617
CREATE TABLE item (
  id integer PRIMARY KEY,
  name citext CHECK (length(name) <= 10),
  price integer
);

INSERT INTO item VALUES (1, 'a', 1), (2, 'b', 2);

CREATE OR REPLACE FUNCTION watch_update_function()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_rows integer;
  v_updated_columns text[];
BEGIN
  IF TG_NARGS > 0 THEN
    PERFORM plport.note_updated('watch_update', (TG_ARGV)[0]);
    RETURN NULL;
  END IF;
  v_updated_columns := plport.updated_columns('watch_update', TRUE);
  v_rows := (SELECT count(*) FROM inserted);
  IF v_rows = 0 THEN
    RETURN NULL;
  END IF;
  RAISE NOTICE '%',
    concat(
      v_rows,
      CASE WHEN 'name' = ANY (v_updated_columns) THEN ' name' ELSE '' END,
      CASE WHEN 'price' = ANY (v_updated_columns) THEN ' price' ELSE '' END
    );
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER watch_update
AFTER UPDATE ON item
REFERENCING OLD TABLE AS deleted NEW TABLE AS inserted
FOR EACH STATEMENT
EXECUTE FUNCTION watch_update_function();

CREATE OR REPLACE TRIGGER watch_update_of_name
BEFORE UPDATE OF name ON item
FOR EACH STATEMENT
EXECUTE FUNCTION watch_update_function('name');

CREATE OR REPLACE TRIGGER watch_update_of_price
BEFORE UPDATE OF price ON item
FOR EACH STATEMENT
EXECUTE FUNCTION watch_update_function('price');

CREATE OR REPLACE FUNCTION watch_delete_function()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_rows integer;
BEGIN
  v_rows := (SELECT count(*) FROM deleted);
  IF v_rows = 0 THEN
    RETURN NULL;
  END IF;
  RAISE NOTICE '%',
    concat(
      v_rows,
      CASE WHEN FALSE THEN ' name' ELSE '' END,
      CASE WHEN FALSE THEN ' price' ELSE '' END
    );
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER watch_delete
AFTER DELETE ON item
REFERENCING OLD TABLE AS deleted
FOR EACH STATEMENT
EXECUTE FUNCTION watch_delete_function();

BEGIN;
UPDATE item SET name = name;
UPDATE item SET price = 5 WHERE id = 1;
UPDATE item SET name = 'c' WHERE id = 9;
DELETE FROM item WHERE id = 2;
COMMIT;

SET client_min_messages = warning;
DROP FUNCTION watch_update_function CASCADE;
DROP FUNCTION watch_delete_function CASCADE;
RESET client_min_messages;

CREATE OR REPLACE FUNCTION keep_price_function()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_inserted item[];
  v_deleted item[];
  v_updated_columns text[];
BEGIN
  IF TG_NARGS > 0 THEN
    PERFORM plport.note_updated('keep_price', (TG_ARGV)[0]);
    RETURN NULL;
  END IF;
  IF plport.is_reentered('keep_price_function') THEN
    RETURN NEW;
  END IF;
  IF TG_LEVEL = 'ROW' THEN
    PERFORM plport.keep_row('keep_price inserted', NEW::text);
    PERFORM plport.keep_row('keep_price deleted', OLD::text);
    RETURN NULL;
  END IF;
  v_inserted := plport.take_rows('keep_price inserted');
  v_deleted := plport.take_rows('keep_price deleted');
  v_updated_columns := plport.updated_columns('keep_price', TRUE);
  IF 'price' = ANY (v_updated_columns) THEN
    RAISE NOTICE 'refused';
  ELSE
    UPDATE item AS t SET name = i.name FROM unnest(v_inserted) AS i WHERE i.id = t.id;
  END IF;
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER keep_price
BEFORE UPDATE ON item
FOR EACH ROW
EXECUTE FUNCTION keep_price_function();

CREATE OR REPLACE TRIGGER keep_price_done
AFTER UPDATE ON item
FOR EACH STATEMENT
EXECUTE FUNCTION keep_price_function();

CREATE OR REPLACE TRIGGER keep_price_of_price
BEFORE UPDATE OF price ON item
FOR EACH STATEMENT
EXECUTE FUNCTION keep_price_function('price');

BEGIN;
UPDATE item SET price = 6;
UPDATE item SET name = 'd';
COMMIT;
SELECT * FROM item;
