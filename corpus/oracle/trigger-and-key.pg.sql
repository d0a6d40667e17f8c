-- line 3: note PL2300
-- A key takes over the index of its name, and a trigger fills it from a sequence.
CREATE TABLE notes (
  id integer,
  body varchar(20)
);

-- CREATE UNIQUE INDEX notes_key ON notes (id);

ALTER TABLE notes ADD CONSTRAINT notes_key PRIMARY KEY (id);
CREATE SEQUENCE note_ids START WITH 40;

CREATE OR REPLACE FUNCTION notes_numbered_function()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  IF (NEW.id IS NULL) IS NOT TRUE THEN
    RETURN NEW;
  END IF;
  NEW.id := nextval('note_ids')::numeric(6);
  RETURN NEW;
END;
$$;

CREATE OR REPLACE TRIGGER notes_numbered
BEFORE INSERT ON notes
FOR EACH ROW
EXECUTE FUNCTION notes_numbered_function();

INSERT INTO notes (body) VALUES (NULL);
INSERT INTO notes VALUES (7, 'kept');
ALTER TABLE notes DISABLE TRIGGER notes_numbered;
SELECT id, coalesce(body, 'none') FROM notes ORDER BY id;
