-- line 6: warning PL2310
CREATE TABLE note (
  id integer,
  written date
);

INSERT INTO note VALUES (1, DATE '2020-01-01'), (2, DATE '2020-01-02');

-- The rows that exist get a value too.
ALTER TABLE note ADD COLUMN version bytea;
ALTER TABLE note
  ALTER COLUMN version TYPE bytea USING plport.next_row_version(),
  ALTER COLUMN version SET NOT NULL;

CREATE OR REPLACE FUNCTION note_version_fill()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  NEW.version := plport.next_row_version();
  RETURN NEW;
END;
$$;

CREATE OR REPLACE TRIGGER note_version_fill
BEFORE INSERT OR UPDATE ON note
FOR EACH ROW
EXECUTE FUNCTION note_version_fill();

ALTER TABLE note ADD COLUMN dayname citext;
ALTER TABLE note ALTER COLUMN dayname TYPE citext USING to_char(written::timestamp, 'FMDay');

CREATE OR REPLACE FUNCTION note_dayname_fill()
RETURNS trigger
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
BEGIN
  NEW.dayname := to_char(NEW.written::timestamp, 'FMDay');
  RETURN NEW;
END;
$$;

CREATE OR REPLACE TRIGGER note_dayname_fill
BEFORE INSERT OR UPDATE ON note
FOR EACH ROW
EXECUTE FUNCTION note_dayname_fill();

SELECT count(DISTINCT version)::integer, min(dayname::citext) FROM note;

SET client_min_messages = warning;

DO $body$
BEGIN
  ALTER TABLE note RENAME COLUMN version TO stamp;
  DROP FUNCTION IF EXISTS note_version_fill CASCADE;
  CREATE OR REPLACE FUNCTION note_stamp_fill()
  RETURNS trigger
  LANGUAGE plpgsql
  SET search_path = public, pg_temp
  AS $$
  BEGIN
    NEW.stamp := plport.next_row_version();
    RETURN NEW;
  END;
  $$;
  CREATE OR REPLACE TRIGGER note_stamp_fill
  BEFORE INSERT OR UPDATE ON note
  FOR EACH ROW
  EXECUTE FUNCTION note_stamp_fill();
END;
$body$;

ALTER TABLE note DROP COLUMN dayname;
DROP FUNCTION IF EXISTS note_dayname_fill CASCADE;
RESET client_min_messages;
INSERT INTO note (id) VALUES (3);
SELECT count(DISTINCT stamp)::integer FROM note;
ALTER TABLE note DROP COLUMN stamp;

SET client_min_messages = warning;
DROP FUNCTION IF EXISTS note_stamp_fill CASCADE;
RESET client_min_messages;
INSERT INTO note (id) VALUES (4);
SELECT count(*)::integer FROM note;
