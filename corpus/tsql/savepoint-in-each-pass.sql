-- A rollback to a savepoint undoes what followed the latest one of that name, so the rows of earlier passes stay.
CREATE TABLE Posted (n int)
GO
CREATE PROCEDURE PostAll AS
DECLARE @n int = 0
BEGIN TRAN
WHILE @n < 7
BEGIN
  SET @n += 1
  SAVE TRAN OneRow
  INSERT Posted VALUES (@n)
  IF @n % 2 = 0 ROLLBACK TRAN OneRow
END
COMMIT
GO
EXEC PostAll
SELECT n FROM Posted ORDER BY n
