CREATE TABLE staff (
  name varchar(10),
  team integer CHECK (team::numeric(2) = team),
  pay numeric DEFAULT 7
);

CREATE TABLE teams (
  title varchar(10),
  team integer CHECK (team::numeric(2) = team)
);

INSERT INTO staff VALUES ('Ann', 1, 10);
INSERT INTO teams VALUES ('Sales', 1);
INSERT INTO teams VALUES ('Legal', 2);

-- The column of USING comes first, and has the value of either side.
SELECT staff.team, staff.name, staff.pay, staff.title
FROM (
  SELECT team, staff.name, staff.pay, teams.title
  FROM staff
  RIGHT JOIN teams USING (team)
  LIMIT 5
) AS staff
ORDER BY title;
WITH RECURSIVE nodes AS (
  SELECT team, teams.title, staff.name, row_number() OVER () AS tree_place
  FROM staff
  FULL JOIN teams USING (team)
),
tree AS (
  SELECT
    node.*,
    1 AS tree_level,
    ARRAY[node.tree_place] AS tree_path,
    ARRAY[ROW(node.title)::text] AS tree_keys
  FROM nodes AS node
  WHERE node.title = 'Legal'
  UNION ALL
  SELECT
    node.*,
    parent.tree_level + 1,
    parent.tree_path || node.tree_place,
    plport.without_loop(parent.tree_keys, ROW(node.title)::text)
  FROM tree AS parent
  JOIN nodes AS node ON parent.title = node.name
)
SELECT staff.team
FROM tree AS staff
ORDER BY staff.tree_path;

-- Without a list, the columns are those of the view.
MERGE INTO staff AS s
USING (SELECT 3 AS wanted) AS derived ON s.team = wanted
WHEN NOT MATCHED THEN INSERT (pay, team) VALUES (30, wanted);

WITH source_rows AS (
  SELECT * FROM (SELECT 'X') AS dual (dummy)
),
insert_1 AS (
  INSERT INTO staff (name, team) SELECT 'Bo', 4 FROM source_rows
)
INSERT INTO staff (team)
SELECT 5 FROM source_rows;

SELECT team, pay FROM staff WHERE team > 1 ORDER BY team;

SELECT count(*) FROM teams TABLESAMPLE BERNOULLI (99.999999);
