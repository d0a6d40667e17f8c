-- A key takes over the index of its name, and a trigger fills it from a sequence.
CREATE TABLE notes (id NUMBER(6), body VARCHAR2(20));
CREATE UNIQUE INDEX notes_key ON notes (id);
ALTER TABLE notes ADD CONSTRAINT notes_key PRIMARY KEY (id);
CREATE SEQUENCE note_ids START WITH 40 NOCACHE;
CREATE TRIGGER notes_numbered BEFORE INSERT ON notes FOR EACH ROW WHEN (new.id IS NULL)
BEGIN
  :new.id := note_ids.NEXTVAL;
END;
/
INSERT INTO notes (body) VALUES ('');
INSERT INTO notes VALUES (7, 'kept');
ALTER TRIGGER notes_numbered DISABLE;
SELECT id, NVL(body, 'none') FROM notes ORDER BY id;
