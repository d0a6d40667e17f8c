-- A function's table variables follow the rules of a table, though they are held in arrays.
CREATE TABLE parts (
  id integer PRIMARY KEY,
  parent integer,
  name citext CHECK (length(name) <= 10)
);

INSERT INTO parts VALUES (1, NULL, 'frame'), (2, 1, 'wheel'), (3, 1, 'seat'), (4, 2, 'spoke');

SET client_min_messages = warning;
DROP TYPE IF EXISTS below_found_row CASCADE;

CREATE TYPE below_found_row AS (
  step integer,
  id integer,
  depth integer,
  twice integer
);

CREATE DOMAIN below_found_valid_row AS below_found_row
  CHECK ((VALUE).id IS NOT NULL)
  CHECK ((VALUE).depth IS NOT NULL);

CREATE OR REPLACE FUNCTION below(p_top integer)
RETURNS TABLE (step integer, id integer, depth integer, twice integer)
LANGUAGE plpgsql STABLE
SET search_path = public, pg_temp
AS $$
#variable_conflict use_column
DECLARE
  v_depth integer := 0;
  v_found below_found_valid_row[] := '{}';
  v_rowcount integer := 0;
  v_found_row below_found_row;
  v_found_identity bigint := 5;
BEGIN
  v_found_row.id := p_top;
  v_found_identity := v_found_identity + 5;
  v_found := array_append(
    v_found,
    ROW(v_found_identity, v_found_row.id, 0, 0 * 2)::below_found_valid_row
  );
  v_rowcount := 1;
  WHILE v_rowcount > 0 LOOP
    v_depth := v_depth + 1;
    -- The next level.
    v_rowcount := 0;
    FOR v_found_row.id, v_found_row.depth IN
      SELECT p.id, v_depth
      FROM parts AS p
      JOIN unnest(v_found) AS f ON f.id = p.parent
      WHERE f.depth = v_depth - 1
      ORDER BY p.id
    LOOP
      v_found_identity := v_found_identity + 5;
      v_found := array_append(
        v_found,
        ROW(
          v_found_identity, v_found_row.id, v_found_row.depth, v_found_row.depth::integer * 2
        )::below_found_valid_row
      );
      v_rowcount := v_rowcount + 1;
    END LOOP;
  END LOOP;
  RETURN QUERY SELECT * FROM unnest(v_found) AS found;
  IF EXISTS (SELECT FROM unnest(v_found) GROUP BY id HAVING count(*) > 1) THEN
    RAISE EXCEPTION USING ERRCODE = 'unique_violation', MESSAGE = '@found has a duplicate key';
  END IF;
END;
$$;

DROP TYPE IF EXISTS edited_t_row CASCADE;

CREATE TYPE edited_t_row AS (
  id integer,
  name citext,
  price numeric(5, 1)
);

CREATE DOMAIN edited_t_valid_row AS edited_t_row CHECK (length((VALUE).name) <= 5);

CREATE OR REPLACE FUNCTION edited()
RETURNS citext
LANGUAGE plpgsql STABLE
SET search_path = public, pg_temp
AS $$
DECLARE
  v_changed integer;
  v_removed integer;
  v_t edited_t_valid_row[] := '{}';
  v_rowcount integer := 0;
  v_t_row edited_t_row;
  v_t_place integer;
  v_t_count integer;
BEGIN
  v_t := array_append(v_t, ROW(1, 'a', 1.26)::edited_t_valid_row);
  v_t := array_append(v_t, ROW(2, 'b', 2)::edited_t_valid_row);
  v_t := array_append(v_t, ROW(3, NULL, 3)::edited_t_valid_row);
  v_t_row.id := (SELECT max(id) + 1 FROM unnest(v_t) AS t);
  v_t_row.name := 'D';
  v_t_row.price := 4;
  v_t := array_append(v_t, ROW(v_t_row.id, v_t_row.name, v_t_row.price)::edited_t_valid_row);
  FOR v_t_place, v_t_row.id, v_t_row.name, v_t_row.price IN
    SELECT DISTINCT ON (t.ordinality) t.ordinality, t.id, upper(p.name), t.price
    FROM unnest(v_t) WITH ORDINALITY AS t, parts AS p
    WHERE p.parent = t.id AND p.id = 4
  LOOP
    v_t[v_t_place] := ROW(v_t_row.id, v_t_row.name, v_t_row.price)::edited_t_valid_row;
  END LOOP;
  FOR v_t_place, v_t_row.id, v_t_row.name, v_t_row.price IN
    SELECT DISTINCT ON (t.ordinality) t.ordinality, t.id, t.name, t.price * 10
    FROM unnest(v_t) WITH ORDINALITY AS t, parts AS p
    WHERE p.parent = t.id
  LOOP
    v_t[v_t_place] := ROW(v_t_row.id, v_t_row.name, v_t_row.price)::edited_t_valid_row;
    v_rowcount := v_rowcount + 1;
  END LOOP;
  v_changed := v_rowcount;
  FOR v_t_place, v_t_row.id, v_t_row.name, v_t_row.price IN
    SELECT DISTINCT ON (target.ordinality) target.ordinality, -t.id, target.name, target.price
    FROM
      unnest(v_t) WITH ORDINALITY AS target,
      unnest(v_t) WITH ORDINALITY AS t
      LEFT JOIN parts AS p ON p.parent = t.id
    WHERE target.ordinality = t.ordinality AND p.id IS NULL
  LOOP
    v_t[v_t_place] := ROW(v_t_row.id, v_t_row.name, v_t_row.price)::edited_t_valid_row;
  END LOOP;
  v_t_count := cardinality(v_t);
  v_t := ARRAY(
    SELECT ROW(t.id, t.name, t.price)::edited_t_valid_row
    FROM unnest(v_t) AS t
    WHERE (plport.unpadded(name) = 'd') IS NOT TRUE
  );
  v_removed := v_t_count - cardinality(v_t);
  v_t := ARRAY(
    SELECT ROW(t.id, t.name, t.price)::edited_t_valid_row
    FROM unnest(v_t) WITH ORDINALITY AS t
    WHERE (t.ordinality IN (
      SELECT t.ordinality FROM unnest(v_t) WITH ORDINALITY AS t WHERE name IS NULL LIMIT 1
    )) IS NOT TRUE
  );
  RETURN left(
    concat(
      v_changed,
      v_removed,
      ' ',
      (
        SELECT string_agg(concat(id, name, round(price, 1)), ',' ORDER BY id NULLS FIRST)
        FROM unnest(v_t) AS t
      )
    ),
    100
  );
END;
$$;

DROP TYPE IF EXISTS stored_t_row CASCADE;
RESET client_min_messages;

CREATE TYPE stored_t_row AS (
  code citext
);

CREATE DOMAIN stored_t_valid_row AS stored_t_row
  CHECK ((VALUE).code IS NOT NULL)
  CHECK (length((VALUE).code) <= 3);

CREATE OR REPLACE FUNCTION stored(p_a citext, p_b citext)
RETURNS integer
LANGUAGE plpgsql STABLE
SET search_path = public, pg_temp
AS $$
DECLARE
  v_t stored_t_valid_row[] := '{}';
  v_t_row stored_t_row;
BEGIN
  p_a := left(p_a, 9);
  p_b := left(p_b, 9);
  FOR v_t_row.code IN
    SELECT p_a
    UNION ALL
    SELECT p_b
  LOOP
    v_t := array_append(v_t, ROW(v_t_row.code)::stored_t_valid_row);
  END LOOP;
  IF EXISTS (SELECT FROM unnest(v_t) GROUP BY code HAVING count(*) > 1) THEN
    RAISE EXCEPTION USING ERRCODE = 'unique_violation', MESSAGE = '@t has a duplicate key';
  END IF;
  RETURN (SELECT count(*)::integer FROM unnest(v_t) AS t);
END;
$$;

SELECT * FROM below(1) ORDER BY step;
SELECT edited(), stored('a', 'b');

DO $$
DECLARE
  v_n integer;
  v_caught_detail text;
BEGIN
  BEGIN
    v_n := stored('a', 'A');
  EXCEPTION
    WHEN OTHERS THEN
      GET STACKED DIAGNOSTICS v_caught_detail = PG_EXCEPTION_DETAIL;
      RAISE NOTICE '%',
        coalesce(plport.error_field('number', SQLSTATE, v_caught_detail, SQLERRM)::text, '');
  END;
  BEGIN
    v_n := stored('a', 'long');
  EXCEPTION
    WHEN OTHERS THEN
      GET STACKED DIAGNOSTICS v_caught_detail = PG_EXCEPTION_DETAIL;
      RAISE NOTICE '%',
        coalesce(plport.error_field('number', SQLSTATE, v_caught_detail, SQLERRM)::text, '');
  END;
  BEGIN
    v_n := stored('a', NULL);
  EXCEPTION
    WHEN OTHERS THEN
      GET STACKED DIAGNOSTICS v_caught_detail = PG_EXCEPTION_DETAIL;
      RAISE NOTICE '%',
        coalesce(plport.error_field('number', SQLSTATE, v_caught_detail, SQLERRM)::text, '');
  END;
END;
$$;
