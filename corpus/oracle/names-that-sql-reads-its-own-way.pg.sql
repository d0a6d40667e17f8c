CREATE TABLE units (
  factor numeric,
  function varchar(9)
);

INSERT INTO units VALUES (2, 'double');
INSERT INTO units VALUES (3, 'triple');

-- CREATE TYPE word_list AS TABLE OF VARCHAR2(9);

CREATE SCHEMA IF NOT EXISTS measures;

CREATE OR REPLACE FUNCTION measures.upper(n numeric)
RETURNS numeric
LANGUAGE plpgsql
AS $$
BEGIN
  RETURN n + 1.::double precision;
END;
$$;

CREATE OR REPLACE PROCEDURE measures.delete()
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_row_count integer;
BEGIN
  DELETE FROM units;
  GET DIAGNOSTICS v_row_count = ROW_COUNT;
  RAISE NOTICE '%', concat(v_row_count);
END;
$$;

CREATE OR REPLACE PROCEDURE measures.show(most numeric)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  words text[] := ARRAY['a', 'b', 'c']::text[];
  label varchar(9);
  counted numeric;
BEGIN
  SELECT function INTO STRICT label FROM units WHERE upper(function) = 'DOUBLE';
  RAISE NOTICE '%', concat(label, ' ', plport.number_text(measures.upper(4)));
  SELECT count(*)
  INTO STRICT counted
  FROM unnest(words) AS words_row (column_value)
  WHERE column_value <> words[plport.subscript(1, cardinality(words))];
  RAISE NOTICE '%', concat(plport.number_text(counted));
  SELECT count(*)
  INTO STRICT counted
  FROM (
    SELECT 1 FROM units LIMIT CASE WHEN most IS NULL THEN NULL ELSE greatest(floor(most), 0) END
  ) AS units;
  RAISE NOTICE '%', concat(plport.number_text(counted));
END;
$$;

DO $$
BEGIN
  CALL measures.show(1);
END;
$$;

DO $$
BEGIN
  CALL measures.show(NULL);
END;
$$;

DO $$
BEGIN
  CALL measures.delete();
END;
$$;
