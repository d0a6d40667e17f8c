-- A trigger runs once for a statement, with all its rows.
CREATE TABLE stock (item varchar(10) PRIMARY KEY, units int NOT NULL)
INSERT stock VALUES ('nail', 5), ('bolt', 9)
GO
CREATE TRIGGER stock_changed ON stock AFTER UPDATE, DELETE AS
DECLARE @item varchar(10), @change int
DECLARE changes CURSOR FOR
  SELECT d.item, ISNULL(i.units, 0) - d.units FROM deleted d LEFT JOIN inserted i ON i.item = d.item ORDER BY d.item
OPEN changes
FETCH NEXT FROM changes INTO @item, @change
WHILE @@FETCH_STATUS = 0
BEGIN
  PRINT @item + ' ' + CAST(@change AS varchar)
  FETCH NEXT FROM changes INTO @item, @change
END
CLOSE changes
DEALLOCATE changes
GO
UPDATE stock SET units = units * 2
DELETE stock WHERE item = 'NAIL'
GO
-- A fetch with no INTO returns its row.
DECLARE remaining CURSOR FOR SELECT item, units FROM stock
OPEN remaining
FETCH NEXT FROM remaining
CLOSE remaining
