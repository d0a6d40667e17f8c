-- # stands for @ where a name is declared, and for a temporary table elsewhere.
CREATE PROCEDURE squares #upto int AS
CREATE TABLE #found (square int)
DECLARE #text varchar(50) = ''
WHILE #upto > 0
BEGIN
  INSERT #found VALUES (#upto * #upto)
  SET #upto -= 1
END
SELECT #text = #text + CAST(square AS varchar) + ';' FROM #found ORDER BY square
PRINT CONCAT(##ROWCOUNT, ': ', #text)
GO
EXEC squares 3
EXEC squares 1
