-- A caught error undoes only the statement that failed.
CREATE TABLE seats (seat int PRIMARY KEY)
GO
CREATE PROCEDURE book_row @last int AS
DECLARE @seat int = 1
BEGIN TRY
  WHILE @seat <= @last
  BEGIN
    INSERT seats VALUES (@seat % 3)
    SET @seat += 1
  END
END TRY
BEGIN CATCH
  PRINT CONCAT('stopped at ', @seat, ' by ', ERROR_NUMBER(), '/', ERROR_SEVERITY())
END CATCH
GO
EXEC book_row 6
SELECT COUNT(*) FROM seats
