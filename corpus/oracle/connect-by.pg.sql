CREATE TABLE unit (
  id integer PRIMARY KEY,
  name varchar(10)
);

CREATE TABLE staff (
  id integer PRIMARY KEY,
  name varchar(10),
  boss integer CHECK (boss::numeric(4) = boss),
  unit_id integer CHECK (unit_id::numeric(4) = unit_id)
);

INSERT INTO unit VALUES (1, 'head'), (2, 'shop');
INSERT INTO staff VALUES (1, 'Ada', NULL, 1), (2, 'Zed', 1, 2), (3, 'Bo', 1, 2), (4, 'Cy', 3, NULL);

-- The join comes before the tree, and any other test after it.
WITH RECURSIVE nodes AS (
  SELECT s.name, u.name AS u_name, s.id, s.boss, row_number() OVER (ORDER BY s.name) AS tree_place
  FROM staff AS s
  LEFT JOIN unit AS u ON s.unit_id = u.id
),
tree AS (
  SELECT
    node.*,
    1 AS tree_level,
    ARRAY[node.tree_place] AS tree_path,
    ARRAY[node.id] AS tree_keys,
    CASE WHEN FALSE THEN node.name END AS tree_value_1,
    node.u_name AS tree_value_2
  FROM nodes AS node
  WHERE node.boss IS NULL
  UNION ALL
  SELECT
    node.*,
    parent.tree_level + 1,
    parent.tree_path || node.tree_place,
    plport.without_loop(parent.tree_keys, node.id),
    CASE WHEN TRUE THEN parent.name END,
    parent.tree_value_2
  FROM tree AS parent
  JOIN nodes AS node ON parent.id = node.boss
)
SELECT
  s.tree_level AS level,
  s.name,
  s.u_name AS name,
  s.tree_value_1,
  s.tree_value_2,
  (NOT EXISTS (SELECT 1 FROM nodes AS node WHERE s.id = node.boss))::integer AS connect_by_isleaf,
  row_number() OVER (ORDER BY s.tree_path) AS rownum
FROM tree AS s
WHERE s.name <> 'Bo'
ORDER BY s.tree_path;

WITH RECURSIVE nodes AS (
  SELECT s.name, s.id, s.boss, row_number() OVER (ORDER BY s.name DESC) AS tree_place
  FROM staff AS s, unit AS u
  WHERE s.unit_id = u.id
),
tree AS (
  SELECT
    node.*,
    1 AS tree_level,
    ARRAY[node.tree_place] AS tree_path,
    ARRAY[node.id] AS tree_keys,
    concat('/', node.name) AS tree_value_1
  FROM nodes AS node
  WHERE node.boss IS NULL
  UNION ALL
  SELECT
    node.*,
    parent.tree_level + 1,
    parent.tree_path || node.tree_place,
    plport.without_loop(parent.tree_keys, node.id),
    concat(parent.tree_value_1, '/', node.name)
  FROM tree AS parent
  JOIN nodes AS node ON parent.id = node.boss
)
SELECT s.tree_value_1 AS path
FROM (SELECT * FROM tree AS s ORDER BY s.tree_path LIMIT 2) AS s
ORDER BY s.tree_path;

WITH RECURSIVE nodes AS NOT MATERIALIZED (
  SELECT name, id, boss FROM staff
),
tree AS (
  SELECT node.*, 1 AS tree_level, ARRAY[node.id] AS tree_keys, node.name AS tree_value_1
  FROM nodes AS node
  UNION ALL
  SELECT
    node.*,
    parent.tree_level + 1,
    plport.without_loop(parent.tree_keys, node.id),
    parent.tree_value_1
  FROM tree AS parent
  JOIN nodes AS node ON parent.id = node.boss
)
SELECT staff.tree_value_1, count(*)
FROM tree AS staff
GROUP BY staff.tree_value_1
ORDER BY 1;

UPDATE staff SET boss = 4 WHERE id = 1;

WITH RECURSIVE nodes AS (
  SELECT name, id, boss, row_number() OVER (ORDER BY name) AS tree_place FROM staff
),
tree AS (
  SELECT node.*, 1 AS tree_level, ARRAY[node.tree_place] AS tree_path, ARRAY[node.id] AS tree_keys
  FROM nodes AS node
  WHERE node.id = 1
  UNION ALL
  SELECT
    node.*,
    parent.tree_level + 1,
    parent.tree_path || node.tree_place,
    parent.tree_keys || node.id
  FROM tree AS parent
  JOIN nodes AS node ON parent.id = node.boss AND node.id <> ALL (parent.tree_keys)
)
SELECT
  staff.name,
  EXISTS (
    SELECT 1 FROM nodes AS node WHERE staff.id = node.boss AND node.id = ANY (staff.tree_keys)
  )::integer AS connect_by_iscycle,
  (NOT EXISTS (
    SELECT 1 FROM nodes AS node WHERE staff.id = node.boss AND node.id <> ALL (staff.tree_keys)
  ))::integer AS connect_by_isleaf
FROM tree AS staff
ORDER BY staff.tree_path;
WITH RECURSIVE nodes AS NOT MATERIALIZED (
  SELECT id, boss FROM staff
),
tree AS (
  SELECT node.*, 1 AS tree_level, ARRAY[node.id] AS tree_keys FROM nodes AS node WHERE node.id = 1
  UNION ALL
  SELECT node.*, parent.tree_level + 1, plport.without_loop(parent.tree_keys, node.id)
  FROM tree AS parent
  JOIN nodes AS node ON parent.id = node.boss
)
SELECT count(*)
FROM tree AS staff;

SELECT sum(level) FROM generate_series(1, 100000) AS level;
SELECT level FROM generate_series(1, 1) AS level;
WITH RECURSIVE nodes AS (
  SELECT row_number() OVER () AS tree_place FROM (SELECT 'X') AS dual (dummy)
),
tree AS (
  SELECT node.*, 1 AS tree_level, ARRAY[node.tree_place] AS tree_path FROM nodes AS node
  UNION ALL
  SELECT node.*, parent.tree_level + 1, parent.tree_path || node.tree_place
  FROM tree AS parent
  JOIN nodes AS node ON plport.pattern_substr('a,b', '[^,]+', 1, parent.tree_level + 1) IS NOT NULL
)
SELECT plport.pattern_substr('a,b', '[^,]+', 1, dual.tree_level)
FROM tree AS dual
ORDER BY dual.tree_path;
WITH RECURSIVE nodes AS NOT MATERIALIZED (
  SELECT name, id FROM unit
),
tree AS (
  SELECT node.*, 1 AS tree_level FROM nodes AS node
  UNION ALL
  SELECT node.*, parent.tree_level + 1
  FROM tree AS parent
  JOIN nodes AS node
    ON parent.tree_level + 1 <= node.id
      AND parent.id = node.id
      AND uuid_send(gen_random_uuid()) IS NOT NULL
)
SELECT unit.name, unit.tree_level AS level
FROM tree AS unit
ORDER BY 1, 2;
WITH RECURSIVE nodes AS NOT MATERIALIZED (
  SELECT id FROM unit
),
tree AS (
  (SELECT node.*, 1 AS tree_level, ARRAY[node.id] AS tree_keys FROM nodes AS node LIMIT 1)
  UNION ALL
  SELECT node.*, parent.tree_level + 1, plport.without_loop(parent.tree_keys, node.id)
  FROM tree AS parent
  JOIN nodes AS node ON parent.id = node.id + 9
)
SELECT count(*)
FROM tree AS unit;
