CREATE TABLE tag (
  owner integer,
  name citext CHECK (length(name) <= 10),
  uses integer,
  PRIMARY KEY (owner, name)
);

CREATE TABLE wanted (
  name citext CHECK (length(name) <= 10)
);

INSERT INTO tag VALUES (1, 'a', 1), (1, 'b', 1), (2, 'b', 1);
INSERT INTO wanted VALUES ('A'), ('c'), ('d');

DO $$
DECLARE
  v_rowcount integer := 0;
BEGIN
  -- The common table keeps the other owner's rows out of reach.
  WITH own AS (
    SELECT *, tag.owner AS row_key_1, tag.name AS row_key_2 FROM tag WHERE owner = 1
  ),
  update_1 (column1) AS (
    UPDATE tag AS target
    SET uses = own.uses + 1
    FROM own, wanted AS w
    WHERE target.owner = own.row_key_1
      AND target.name = own.row_key_2
      AND own.name = w.name
      AND plport.refuse_second_match(
        EXISTS (
          SELECT 1
          FROM tag AS target, own, wanted AS w
          WHERE target.owner = own.row_key_1 AND target.name = own.row_key_2 AND own.name = w.name
          GROUP BY target.owner, target.name
          HAVING count(*) > 1
        )
      )
    RETURNING 1
  ),
  insert_2 (column1) AS (
    INSERT INTO tag (owner, name, uses)
    SELECT 1, w.name, 0
    FROM wanted AS w
    WHERE NOT EXISTS (SELECT 1 FROM own WHERE own.name = w.name)
    RETURNING 1
  ),
  delete_3 (column1) AS (
    DELETE FROM tag AS target
    USING own
    WHERE target.owner = own.row_key_1
      AND target.name = own.row_key_2
      AND NOT EXISTS (SELECT 1 FROM wanted AS w WHERE own.name = w.name)
    RETURNING 1
  )
  SELECT count(*)
  INTO v_rowcount
  FROM (
    SELECT column1 FROM update_1
    UNION ALL
    SELECT column1 FROM insert_2
    UNION ALL
    SELECT column1 FROM delete_3
  ) AS changed (column1);
  RAISE NOTICE '%', v_rowcount;
END;
$$;

SELECT * FROM tag ORDER BY owner, name;

WITH merge_top AS (
  SELECT *
  FROM wanted AS w
  WHERE NOT EXISTS (SELECT 1 FROM tag AS t WHERE t.name = w.name AND t.owner = 3)
  LIMIT 2
)
MERGE INTO tag AS t
USING merge_top AS w ON t.name = w.name AND t.owner = 3
WHEN NOT MATCHED THEN INSERT VALUES (3, w.name, 0);

SELECT count(*)::integer FROM tag WHERE owner = 3;

CREATE VIEW second_owner AS
SELECT owner, name, uses FROM tag WHERE owner = 2;

WITH merge_source AS (
  SELECT 'z' AS name
),
insert_1 AS (
  INSERT INTO second_owner AS t
  SELECT 2, s.name, 7
  FROM merge_source AS s
  WHERE NOT EXISTS (SELECT 1 FROM second_owner AS t WHERE t.name = s.name::citext)
)
DELETE FROM second_owner AS t
WHERE NOT EXISTS (SELECT 1 FROM merge_source AS s WHERE t.name = s.name::citext);

SELECT * FROM second_owner;

CREATE TABLE gone (
  name citext CHECK (length(name) <= 10)
);

WITH merge_source AS (
  SELECT 1 AS owner
),
delete_1 AS (
  DELETE FROM tag AS t
  USING merge_source AS s
  WHERE t.owner = s.owner AND t.uses = 0
  RETURNING 'DELETE' AS "$action", t.name
),
update_2 AS (
  UPDATE tag AS t
  SET uses = 9
  FROM merge_source AS s, tag AS deleted
  WHERE t.owner = deleted.owner
    AND t.name = deleted.name
    AND t.owner = s.owner
    AND CASE WHEN t.uses = 0 THEN 1 END IS NULL
    AND plport.refuse_second_match(
      EXISTS (
        SELECT 1
        FROM tag AS t, merge_source AS s
        WHERE t.owner = s.owner AND CASE WHEN t.uses = 0 THEN 1 END IS NULL
        GROUP BY t.owner, t.name
        HAVING count(*) > 1
      )
    )
  RETURNING 'UPDATE' AS "$action", deleted.name
),
changed AS (
  SELECT "$action", name FROM delete_1
  UNION ALL
  SELECT "$action", name FROM update_2
)
INSERT INTO gone
SELECT name FROM changed AS c (act, name) WHERE plport.unpadded(act) = 'DELETE';

SELECT name FROM gone ORDER BY name NULLS FIRST;
