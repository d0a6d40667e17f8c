-- A function's table variables follow the rules of a table, though they are held in arrays.
CREATE TABLE dbo.Parts (Id int PRIMARY KEY, Parent int, Name varchar(10));
INSERT dbo.Parts VALUES (1, NULL, 'frame'), (2, 1, 'wheel'), (3, 1, 'seat'), (4, 2, 'spoke');
GO
CREATE FUNCTION dbo.Below (@top int)
RETURNS @found TABLE (Step int IDENTITY(10, 5), Id int PRIMARY KEY, Depth int NOT NULL DEFAULT 0, Twice AS Depth * 2)
AS BEGIN
  DECLARE @depth int = 0;
  INSERT @found (Id) VALUES (@top);
  WHILE @@ROWCOUNT > 0
  BEGIN
    SET @depth += 1;
    -- The next level.
    INSERT @found (Id, Depth)
    SELECT p.Id, @depth FROM dbo.Parts p JOIN @found f ON f.Id = p.Parent WHERE f.Depth = @depth - 1 ORDER BY p.Id;
  END
  RETURN;
END
GO
CREATE FUNCTION dbo.Edited () RETURNS varchar(100) AS
BEGIN
  DECLARE @t TABLE (Id int, Name varchar(5), Price decimal(5, 1));
  DECLARE @changed int, @removed int;
  INSERT @t VALUES (1, 'a', 1.26), (2, 'b', 2), (3, NULL, 3);
  INSERT @t VALUES ((SELECT MAX(Id) + 1 FROM @t), 'D', 4);
  UPDATE t SET Name = UPPER(p.Name) FROM @t t JOIN dbo.Parts p ON p.Parent = t.Id AND p.Id = 4;
  UPDATE t SET Price = Price * 10 FROM @t t JOIN dbo.Parts p ON p.Parent = t.Id;
  SET @changed = @@ROWCOUNT;
  UPDATE t SET Id = -t.Id FROM @t t LEFT JOIN dbo.Parts p ON p.Parent = t.Id WHERE p.Id IS NULL;
  DELETE @t WHERE Name = 'd';
  SET @removed = @@ROWCOUNT;
  DELETE TOP (1) FROM @t WHERE Name IS NULL;
  RETURN CONCAT(@changed, @removed, ' ', (SELECT STRING_AGG(CONCAT(Id, Name, Price), ',') WITHIN GROUP (ORDER BY Id) FROM @t));
END
GO
CREATE FUNCTION dbo.Stored (@a varchar(9), @b varchar(9)) RETURNS int AS
BEGIN
  DECLARE @t TABLE (Code varchar(3) NOT NULL UNIQUE);
  INSERT @t SELECT @a UNION ALL SELECT @b;
  RETURN (SELECT COUNT(*) FROM @t);
END
GO
SELECT * FROM dbo.Below(1) ORDER BY Step;
SELECT dbo.Edited(), dbo.Stored('a', 'b');
GO
DECLARE @n int;
BEGIN TRY SET @n = dbo.Stored('a', 'A') END TRY BEGIN CATCH PRINT ERROR_NUMBER() END CATCH
BEGIN TRY SET @n = dbo.Stored('a', 'long') END TRY BEGIN CATCH PRINT ERROR_NUMBER() END CATCH
BEGIN TRY SET @n = dbo.Stored('a', NULL) END TRY BEGIN CATCH PRINT ERROR_NUMBER() END CATCH
