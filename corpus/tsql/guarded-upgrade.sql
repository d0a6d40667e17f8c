-- Guards find what exists under any spelling of its name, and a table variable is passed to a procedure.
CREATE TABLE Parcels (Grams int)
GO
IF NOT EXISTS (SELECT * FROM sys.columns WHERE object_id = OBJECT_ID('[dbo].[Parcels]') AND name = 'GRAMS') ALTER TABLE Parcels ADD Grams int
IF COL_LENGTH('Parcels', 'Label') IS NULL ALTER TABLE Parcels ADD Label varchar(5)
IF NOT EXISTS (SELECT * FROM INFORMATION_SCHEMA.COLUMNS WHERE TABLE_NAME = 'Parcels' AND COLUMN_NAME = 'Label') PRINT 'missing'
IF TYPE_ID('dbo.Weights') IS NULL CREATE TYPE dbo.Weights AS TABLE (Grams int)
GO
CREATE PROCEDURE AddParcels @given Weights READONLY AS INSERT Parcels (Grams) SELECT Grams FROM @given
GO
DECLARE @few Weights
INSERT @few VALUES (20), (22)
EXEC AddParcels @few
GO
SELECT SUM(Grams), COUNT(Label) FROM Parcels
