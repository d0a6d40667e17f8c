CREATE TABLE part (
  id integer
);

CREATE OR REPLACE FUNCTION watching_insert_function()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  RAISE NOTICE 'first';
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER watching_insert
AFTER INSERT ON part
REFERENCING NEW TABLE AS inserted
FOR EACH STATEMENT
EXECUTE FUNCTION watching_insert_function();

CREATE OR REPLACE FUNCTION watching_update_function()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  RAISE NOTICE 'first';
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER watching_update
AFTER UPDATE ON part
REFERENCING OLD TABLE AS deleted NEW TABLE AS inserted
FOR EACH STATEMENT
EXECUTE FUNCTION watching_update_function();

INSERT INTO part VALUES (1);
UPDATE part SET id = 2;

SET client_min_messages = warning;
DROP FUNCTION IF EXISTS watching_insert_function, watching_update_function CASCADE;
RESET client_min_messages;

CREATE OR REPLACE FUNCTION watching_update_function()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  RAISE NOTICE 'second';
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER watching_update
AFTER UPDATE ON part
REFERENCING OLD TABLE AS deleted NEW TABLE AS inserted
FOR EACH STATEMENT
EXECUTE FUNCTION watching_update_function();

CREATE OR REPLACE FUNCTION watching_delete_function()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  RAISE NOTICE 'second';
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER watching_delete
AFTER DELETE ON part
REFERENCING OLD TABLE AS deleted
FOR EACH STATEMENT
EXECUTE FUNCTION watching_delete_function();

INSERT INTO part VALUES (3);
DELETE FROM part WHERE id = 3;

SET client_min_messages = warning;
DROP FUNCTION IF EXISTS watching_update_function, watching_delete_function CASCADE;
RESET client_min_messages;

CREATE OR REPLACE FUNCTION watching_function()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  RAISE NOTICE 'third';
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER watching
AFTER UPDATE ON part
REFERENCING OLD TABLE AS deleted NEW TABLE AS inserted
FOR EACH STATEMENT
EXECUTE FUNCTION watching_function();

UPDATE part SET id = 4;
DELETE FROM part;
CREATE SCHEMA IF NOT EXISTS spare;

CREATE TABLE spare.part (
  id integer
);

CREATE OR REPLACE FUNCTION spare.watching_insert_function()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  RAISE NOTICE 'spare';
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER watching_insert
AFTER INSERT ON spare.part
REFERENCING NEW TABLE AS inserted
FOR EACH STATEMENT
EXECUTE FUNCTION spare.watching_insert_function();

CREATE OR REPLACE FUNCTION spare.watching_delete_function()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  RAISE NOTICE 'spare';
  RETURN NULL;
END;
$$;

CREATE OR REPLACE TRIGGER watching_delete
AFTER DELETE ON spare.part
REFERENCING OLD TABLE AS deleted
FOR EACH STATEMENT
EXECUTE FUNCTION spare.watching_delete_function();

ALTER TABLE part DISABLE TRIGGER watching;
UPDATE part SET id = 5;
INSERT INTO spare.part VALUES (1);
ALTER TABLE spare.part DISABLE TRIGGER watching_insert, DISABLE TRIGGER watching_delete;
DELETE FROM spare.part;

SET client_min_messages = warning;
DROP FUNCTION spare.watching_insert_function CASCADE;
DROP FUNCTION spare.watching_delete_function CASCADE;
DROP FUNCTION watching_function CASCADE;
RESET client_min_messages;
