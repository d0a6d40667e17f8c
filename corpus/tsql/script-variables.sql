:setvar Greeting "good day"
CREATE PROCEDURE greet AS (SELECT '$(Greeting)' AS greeting)
GO
EXEC greet
GO
DECLARE @sum int
EXEC sp_executesql N'DECLARE @half int = @n / 2; SET @total = @n + @half', N'@n int, @total int OUTPUT', 9, @sum OUTPUT
PRINT @sum
