CREATE TABLE Seat (Id int IDENTITY PRIMARY KEY, Place int UNIQUE)
GO
CREATE PROCEDURE Shown AS
DECLARE @id int, @error int, @count int
INSERT Seat VALUES (7)
SET @id = SCOPE_IDENTITY()
UPDATE Seat SET Place = Place / 0
SELECT @error = @@ERROR, @count = @@ROWCOUNT
PRINT CONCAT(@id, ' ', @error, ' ', @count)
GO
EXEC Shown
-- prints: 1 8134 0
