CREATE TABLE parts (
  id integer CHECK (id::numeric(3) = id),
  whole integer CHECK (whole::numeric(3) = whole),
  name varchar(10)
);

INSERT INTO parts VALUES (1, NULL, 'bike');
INSERT INTO parts VALUES (2, 1, 'wheel');
INSERT INTO parts VALUES (3, 2, 'spoke');
INSERT INTO parts VALUES (4, 1, 'bell');

WITH RECURSIVE nodes AS (
  SELECT name, id, whole, row_number() OVER (ORDER BY name) AS tree_place FROM parts
),
tree AS (
  SELECT
    node.*,
    1 AS tree_level,
    ARRAY[node.tree_place] AS tree_path,
    ARRAY[ROW(node.id)::text] AS tree_keys,
    concat('>', node.name) AS tree_value_1
  FROM nodes AS node
  WHERE node.whole IS NULL
  UNION ALL
  SELECT
    node.*,
    parent.tree_level + 1,
    parent.tree_path || node.tree_place,
    plport.without_loop(parent.tree_keys, ROW(node.id)::text),
    concat(parent.tree_value_1, '>', node.name)
  FROM tree AS parent
  JOIN nodes AS node ON parent.id = node.whole
)
SELECT parts.tree_level AS level, parts.tree_value_1
FROM tree AS parts
ORDER BY parts.tree_path;
SELECT p.name, CASE WHEN w.name IS NULL THEN 'top' ELSE w.name END
FROM parts AS p
LEFT JOIN parts AS w ON w.id = p.whole
WHERE p.id < 3
ORDER BY p.id;
SELECT name FROM (SELECT name FROM parts ORDER BY name) AS derived LIMIT 1;
SELECT
  to_char(plport.add_months(TIMESTAMP '2023-04-30', 1), 'YYYY-MM-DD'),
  plport.oracle_substr('pedal', -3),
  plport.number_text(7::numeric / 2),
  concat('a', NULL);
