CREATE TABLE Seat (Id int)
GO
CREATE PROCEDURE Shown @id int, @flag tinyint AS
DECLARE @count int, @row int = 12, @long varchar(99) = 'abc', @short varchar(5), @small tinyint, @now datetime = GETDATE()
SET @flag = ISNULL(@flag, 1)
SET @short = @long
SET @small = @row
SELECT @count = COUNT(*) FROM Seat
PRINT @short + CAST(@id AS varchar) + CAST(@row AS varchar(2)) + CAST(@flag + @small + @count AS varchar)
GO
EXEC Shown 7, NULL
-- prints: abc71213
