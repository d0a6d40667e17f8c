-- The table outlives its DROP while cursors read it, and is new on each call. An empty cursor leaves its variable alone.
CREATE PROCEDURE two_views AS
SELECT 4 AS n INTO #work
SELECT COUNT(*) FROM #work
SELECT n, n * n FROM #work
DROP TABLE #work
GO
CREATE PROCEDURE untouched AS
DECLARE @n int = 5
SELECT 1 AS n INTO #none WHERE 1 = 0
DECLARE nothing CURSOR FOR SELECT n FROM #none
OPEN nothing
FETCH NEXT FROM nothing INTO @n
WHILE @@FETCH_STATUS = 0
BEGIN
  FETCH NEXT FROM nothing INTO @n
END
CLOSE nothing
PRINT @n
GO
EXEC two_views
EXEC two_views
EXEC untouched
EXEC untouched
