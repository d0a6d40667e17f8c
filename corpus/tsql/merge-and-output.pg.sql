CREATE TABLE prices (
  sku integer PRIMARY KEY,
  cents integer NOT NULL
);

CREATE TABLE offers (
  sku integer PRIMARY KEY,
  cents integer NOT NULL
);

INSERT INTO prices VALUES (1, 100), (2, 200);
INSERT INTO offers VALUES (2, 250), (3, 300);

WITH delete_1 AS (
  DELETE FROM prices AS p WHERE NOT EXISTS (SELECT 1 FROM offers AS o WHERE o.sku = p.sku)
)
MERGE INTO prices AS p
USING offers AS o ON o.sku = p.sku
WHEN MATCHED THEN UPDATE SET cents = o.cents
WHEN NOT MATCHED THEN INSERT (sku, cents) VALUES (o.sku, o.cents);

WITH written (cents, cents_2) AS (
  UPDATE prices
  SET cents = prices.cents + 1
  FROM prices AS deleted
  WHERE prices.sku = deleted.sku AND prices.sku = 3
  RETURNING deleted.cents, prices.cents
)
SELECT cents, cents_2 AS cents
FROM written;
SELECT plport.stuff(
  (
    SELECT xmlagg(plport.xml_escape(column1))::text
    FROM (SELECT ',' || cents FROM prices ORDER BY sku) AS serialized (column1)
  ),
  1,
  1,
  ''
);
SELECT "2", "3"
FROM (
  SELECT
    sum(CASE WHEN sku = 2 THEN cents END)::integer AS "2",
    sum(CASE WHEN sku = 3 THEN cents END)::integer AS "3"
  FROM prices
) AS wide;
