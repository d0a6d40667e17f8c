-- line 29: warning PL4003
CREATE TABLE kind (
  id integer PRIMARY KEY,
  label varchar(10)
);

CREATE TABLE item (
  id integer CHECK (id::numeric(4) = id),
  kind_id integer CHECK (kind_id::numeric(4) = kind_id),
  place integer CHECK (place::numeric(4) = place)
);

INSERT INTO kind VALUES (1, 'nut');
INSERT INTO item VALUES (1, 1, NULL), (2, 1, NULL), (3, 1, NULL), (3, 1, NULL);

-- Rows are counted before they are sorted, grouped or seen by a window.
SELECT i.id, i.k_id AS id, i.label
FROM (
  SELECT i.id, k.id AS k_id, k.label
  FROM (SELECT * FROM item ORDER BY id) AS i
  JOIN kind AS k ON k.id = kind_id
  LIMIT 2
) AS i
ORDER BY i.id DESC;
SELECT count(*), max(i.row_position)
FROM (
  SELECT row_number() OVER () AS row_position
  FROM item AS i, kind AS k
  WHERE k.id = i.kind_id
  LIMIT 3
) AS i;
SELECT count(*) OVER () FROM (SELECT 1 FROM item LIMIT 1) AS item;
SELECT
  (SELECT count(*) FROM (SELECT 1 FROM item LIMIT CASE WHEN 1 > 1 THEN NULL ELSE 0 END) AS item),
  (SELECT count(*) FROM (SELECT 1 FROM item LIMIT 0) AS item),
  (
    SELECT count(*)
    FROM (
      SELECT 1
      FROM item
      LIMIT CASE WHEN 3 IS NULL THEN 0 ELSE CASE WHEN 3 >= 1 AND 3 = trunc(3) THEN 3 - 1 END END
    ) AS item
  ),
  (SELECT count(*) FROM (SELECT 1 FROM item LIMIT 3) AS item),
  (SELECT count(*) FROM (SELECT 1 FROM item LIMIT 2) AS item);

DO $$
DECLARE
  wanted numeric;
  strict_count numeric;
  lax_count numeric;
BEGIN
  SELECT count(*)
  INTO STRICT strict_count
  FROM (SELECT 1 FROM item LIMIT greatest(floor(wanted), 0)) AS item;
  SELECT count(*)
  INTO STRICT lax_count
  FROM (
    SELECT 1 FROM item LIMIT CASE WHEN wanted IS NULL THEN NULL ELSE greatest(floor(wanted), 0) END
  ) AS item;
  RAISE NOTICE '%', concat(plport.number_text(strict_count), ' ', plport.number_text(lax_count));
END;
$$;

DELETE FROM item WHERE ctid NOT IN (SELECT min(ctid) FROM item GROUP BY id);

UPDATE item
SET place = counted.row_position::numeric * 10
FROM (SELECT ctid, row_number() OVER () AS row_position FROM item) AS counted
WHERE item.ctid = counted.ctid;

SELECT count(*), sum(place) FROM item;

DELETE FROM item
USING (SELECT ctid FROM item WHERE id > 1 LIMIT 1) AS counted
WHERE item.ctid = counted.ctid;

SELECT count(*) FROM item;
