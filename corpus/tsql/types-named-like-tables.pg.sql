-- line 1: note PL2020
-- line 2: note PL2020
-- line 8: note PL3400
CREATE TYPE shelf_type AS (
  id integer
);

CREATE DOMAIN bin_type AS citext CHECK (length(VALUE) <= 5);

CREATE TABLE shelf (
  id integer,
  place bin_type
);

CREATE TABLE bin (
  id integer
);

INSERT INTO shelf VALUES (1, 'north'), (2, 'north'), (3, 'south');

CREATE OR REPLACE PROCEDURE pick(
  p_wanted shelf_type[],
  p_place citext,
  INOUT p_results refcursor[] DEFAULT '{}'
)
LANGUAGE plpgsql
SET search_path = public, pg_temp
AS $$
DECLARE
  v_result refcursor;
BEGIN
  CREATE TEMPORARY TABLE tmp_pick_skipped (
    id integer
  );
  p_place := left(p_place, 5);
  INSERT INTO tmp_pick_skipped VALUES (1);
  OPEN v_result FOR
    EXECUTE concat(
      'SELECT s.id
FROM shelf AS s
WHERE s.id IN (SELECT id FROM unnest($1) AS "in")',
      CASE
        WHEN p_place IS NULL THEN ' AND s.id NOT IN (SELECT id FROM tmp_pick_skipped'
        ELSE '
  AND s.id NOT IN (SELECT id FROM tmp_pick_skipped)
  AND plport.unpadded(s.place) = plport.unpadded($3'
      END,
      ')
ORDER BY s.id NULLS FIRST'
    )
    USING p_wanted, NULL, p_place::citext;
  p_results := p_results || v_result;
  PERFORM plport.end_table('tmp_pick_skipped');
END;
$$;

BEGIN;

DO $$
DECLARE
  p_results refcursor[];
  v_rows shelf_type[];
  v_handed_over text;
BEGIN
  CREATE TEMPORARY TABLE tmp_batch_all (
    id integer
  );
  INSERT INTO tmp_batch_all VALUES (1), (2), (3);
  v_rows := ARRAY(SELECT ROW(given.*)::shelf_type FROM tmp_batch_all AS given);
  CALL pick(v_rows, 'north', p_results => p_results);
  v_rows := ARRAY(SELECT ROW(given.*)::shelf_type FROM tmp_batch_all AS given);
  CALL pick(v_rows, NULL, p_results => p_results);
  v_handed_over := set_config('plport.result_sets', p_results::text, TRUE);
  PERFORM plport.end_table('tmp_batch_all');
END;
$$;

SELECT plport.result_fetches()
\gexec

COMMIT;

DO $$
BEGIN
  IF EXISTS (SELECT 1 FROM shelf GROUP BY place HAVING count(*) > 1) THEN
    RAISE NOTICE 'shared';
  END IF;
END;
$$;

DO $$
BEGIN
  IF NOT EXISTS (SELECT 1 FROM shelf GROUP BY place HAVING count(*) > 2) THEN
    RAISE NOTICE 'not crowded';
  END IF;
END;
$$;

DROP ROUTINE pick;
DROP TYPE shelf_type;
SELECT count(*)::integer FROM shelf;
