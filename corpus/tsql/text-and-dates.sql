SELECT LEN('ab  '), CHARINDEX('B', 'abc'), '7' + 1, 7 / 2, CAST(2.9 AS int), ISNULL(CAST(NULL AS varchar(2)), 'long')
SELECT DATEDIFF(month, '20240131', '20240201'), CONVERT(varchar(10), DATEADD(month, 1, '20240131'), 103), DATEPART(weekday, '20240107')
SELECT CASE WHEN 'Ab ' = 'aB' THEN 'same' END, CASE WHEN 'k9' LIKE '[a-m][0-9]' THEN 'fits' END, TRY_CAST('x' AS int)
