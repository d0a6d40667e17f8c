CREATE TABLE prices (sku int PRIMARY KEY, cents int NOT NULL)
CREATE TABLE offers (sku int PRIMARY KEY, cents int NOT NULL)
INSERT prices VALUES (1, 100), (2, 200)
INSERT offers VALUES (2, 250), (3, 300)
MERGE prices AS p USING offers AS o ON o.sku = p.sku
WHEN MATCHED THEN UPDATE SET cents = o.cents
WHEN NOT MATCHED THEN INSERT (sku, cents) VALUES (o.sku, o.cents)
WHEN NOT MATCHED BY SOURCE THEN DELETE;
UPDATE prices SET cents += 1 OUTPUT deleted.cents, inserted.cents WHERE sku = 3
SELECT STUFF((SELECT ',' + CAST(cents AS varchar) FROM prices ORDER BY sku FOR XML PATH('')), 1, 1, '')
SELECT [2], [3] FROM prices PIVOT (SUM(cents) FOR sku IN ([2], [3])) AS wide
