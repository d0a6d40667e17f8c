-- A statement that is built over several branches.
CREATE TABLE rooms (floor int NOT NULL, beds int NOT NULL)
INSERT rooms VALUES (1, 1), (1, 2), (2, 2)
GO
CREATE PROCEDURE count_rooms @floor int = NULL, @beds int = NULL AS
DECLARE @found int, @sql nvarchar(300) = N'SELECT @n = COUNT(*) FROM [dbo].[rooms] WHERE 1 = 1'
IF @floor IS NOT NULL SET @sql += N' AND floor = @f'
IF @beds IS NOT NULL SET @sql += N' AND ISNULL(beds, 0) = ' + CAST(@beds AS nvarchar(10))
EXEC sp_executesql @sql, N'@f int, @n int OUTPUT', @f = @floor, @n = @found OUTPUT
PRINT @found
GO
EXEC count_rooms
EXEC count_rooms @beds = 2
EXEC count_rooms 1, 2
GO
-- A text that converts to nothing still runs.
EXEC ('SET NOCOUNT ON')
