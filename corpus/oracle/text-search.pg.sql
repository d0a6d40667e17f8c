-- line 8: warning PL2032
CREATE TABLE films (
  id integer,
  title varchar(60)
);

INSERT INTO films VALUES (1, 'The Long Winter');
INSERT INTO films VALUES (2, 'Winter, long ago');
INSERT INTO films VALUES (3, 'Summer Wines');

CREATE OR REPLACE FUNCTION found_by(words text)
RETURNS text
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  ids varchar(20);
BEGIN
  SELECT string_agg(id::text, ',' ORDER BY id)
  INTO STRICT ids
  FROM films
  WHERE to_tsvector('simple', title) @@ plport.text_query(words);
  RETURN ids;
END;
$$;

SELECT
  found_by('WINTER'),
  found_by('long winter'),
  found_by('long AND winter'),
  found_by('win% NOT ago'),
  found_by('(ago | summer) & win%');
