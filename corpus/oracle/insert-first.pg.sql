CREATE TABLE light (
  kilos integer
);

CREATE TABLE heavy (
  kilos integer
);

WITH source_rows AS (
  WITH RECURSIVE nodes AS (
    SELECT *, row_number() OVER () AS tree_place FROM (SELECT 'X') AS dual (dummy)
  ),
  tree AS (
    SELECT node.*, 1 AS tree_level, ARRAY[node.tree_place] AS tree_path FROM nodes AS node
    UNION ALL
    SELECT node.*, parent.tree_level + 1, parent.tree_path || node.tree_place
    FROM tree AS parent
    JOIN nodes AS node ON parent.tree_level + 1 <= 5
  )
  SELECT dual.tree_level AS kilos
  FROM tree AS dual
  ORDER BY dual.tree_path
),
insert_1 AS (
  INSERT INTO light SELECT * FROM source_rows WHERE kilos < 3
)
INSERT INTO heavy
SELECT kilos::numeric * 10 FROM source_rows WHERE (kilos < 3) IS NOT TRUE AND kilos < 4;

DO $$
DECLARE
  more jsonb := '{}';
BEGIN
  more := coalesce(more, '{}') || jsonb_build_object(2::text, 7::numeric);
  more := coalesce(more, '{}') || jsonb_build_object(5::text, 8::numeric);
  FOR i IN coalesce((SELECT min(key::integer) FROM jsonb_object_keys(more) AS key), 1) .. coalesce(
    (SELECT max(key::integer) FROM jsonb_object_keys(more) AS key),
    0
  ) LOOP
    CONTINUE WHEN NOT coalesce(more ? i::text, FALSE);
    INSERT INTO heavy VALUES ((plport.element(more, i::text) #>> '{}')::numeric);
  END LOOP;
END;
$$;

SELECT (SELECT sum(kilos) FROM light), (SELECT sum(kilos) FROM heavy);
