CREATE TABLE Seat (Id int, Holder varchar(9))
INSERT Seat VALUES (1, 'Ann')
GO
CREATE PROCEDURE Shown AS
DECLARE @id int = 0, @holder varchar(9) = 'nobody'
SELECT @id = Id FROM Seat
SELECT @holder = Holder FROM Seat WHERE Id = @id
PRINT @holder
GO
EXEC Shown
-- prints: Ann
