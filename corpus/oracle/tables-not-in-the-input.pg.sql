-- line 6: warning PL2010
-- line 9: warning PL2010
DO $$
BEGIN
  EXECUTE concat(
    'CREATE TABLE ',
    lower('FOLDER'),
    ' (
  path varchar(9),
  owner_id numeric(38),
  made timestamp
)'
  );
  EXECUTE concat('CREATE TABLE ', lower('KEEPER'), ' (
  id numeric(38)
)');
END;
$$;

INSERT INTO folder VALUES ('ab', 1, TIMESTAMP '2020-01-01 10:00:00');
INSERT INTO folder VALUES ('c', 2, NULL);

SELECT
  count(*),
  round(sum(owner_id)::numeric / count(*), 1),
  plport.trunc_any(max(made)),
  plport.trunc_any(max(owner_id))
FROM folder AS f
LEFT JOIN keeper AS k ON owner_id = k.id;
WITH RECURSIVE prefixes (path) AS (
  SELECT path::text AS path FROM folder
  UNION ALL
  SELECT plport.oracle_substr(path, 1, length(path) - 1) FROM prefixes WHERE length(path) > 1
)
SELECT path
FROM prefixes
ORDER BY path;
WITH RECURSIVE nodes AS (
  SELECT *, row_number() OVER () AS tree_place FROM folder
),
tree AS (
  SELECT
    node.*,
    1 AS tree_level,
    ARRAY[node.tree_place] AS tree_path,
    ARRAY[ROW(node.owner_id)::text] AS tree_keys
  FROM nodes AS node
  WHERE node.owner_id = 1
  UNION ALL
  SELECT
    node.*,
    parent.tree_level + 1,
    parent.tree_path || node.tree_place,
    plport.without_loop(parent.tree_keys, ROW(node.owner_id)::text)
  FROM tree AS parent
  JOIN nodes AS node ON node.owner_id = parent.owner_id + 1
)
SELECT folder.path, folder.tree_level AS level
FROM tree AS folder
ORDER BY folder.tree_path;
