-- line 10: note PL3400
-- line 19: note PL3400
CREATE TABLE lamp (
  id integer PRIMARY KEY,
  flags integer NOT NULL,
  label citext CHECK (length(label) <= 10)
);

INSERT INTO lamp VALUES (1, 2, 'hall'), (2, 1, 'porch');

-- Each switch is a bit of Flags.
CREATE OR REPLACE VIEW lampstate AS
SELECT id, flags & 2 AS lit, label FROM lamp;

CREATE OR REPLACE FUNCTION listlamps(p_mark citext)
RETURNS TABLE (column1 citext, column2 boolean)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
#variable_conflict use_column
BEGIN
  p_mark := rtrim(left(p_mark, 1));
  RETURN QUERY
    SELECT (label || rpad(p_mark, 1) || '!')::citext, sign(lit)::integer <> 0
    FROM lampstate
    ORDER BY id;
END;
$$;

-- It exists by now, so this one is not made.
DO $$
BEGIN
  IF plport.object_id('dbo.LampState') IS NULL THEN
    EXECUTE 'CREATE VIEW lampstate AS
SELECT 0 AS id';
  END IF;
END;
$$;

CREATE OR REPLACE PROCEDURE countlamps()
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN;
END;
$$;

SET client_min_messages = warning;
DROP ROUTINE IF EXISTS countlamps;
RESET client_min_messages;

CREATE OR REPLACE FUNCTION countlamps()
RETURNS TABLE (column1 integer)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
#variable_conflict use_column
BEGIN
  RETURN QUERY SELECT count(*)::integer FROM lampstate;
END;
$$;

SELECT * FROM listlamps('?');
SELECT * FROM countlamps();
