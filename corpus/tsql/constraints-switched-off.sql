-- Rows may break a constraint while it is off; sp_addtype makes an alias type.
EXEC sp_addtype badge, 'varchar(4)', 'NOT NULL'
CREATE TABLE staff (id badge PRIMARY KEY, boss badge NULL CONSTRAINT has_boss REFERENCES staff (id))
ALTER TABLE staff NOCHECK CONSTRAINT ALL
INSERT staff VALUES ('b', 'a')
INSERT staff VALUES ('a', NULL)
ALTER TABLE staff CHECK CONSTRAINT ALL
GO
BEGIN TRY
  INSERT staff VALUES ('c', 'z')
END TRY
BEGIN CATCH
  PRINT ERROR_NUMBER()
END CATCH
SELECT COUNT(*) FROM staff
