CREATE TABLE Seat (Id int PRIMARY KEY, Holder varchar(9))
GO
CREATE PROCEDURE Shown @id int AS
DECLARE @holder varchar(9) = 'nobody', @debug bit = 0
SELECT @holder = Holder FROM Seat WHERE Id = @id
IF @@ERROR <> 0 PRINT 'cannot be'
IF @debug = 1 PRINT 'a switch of the author'
PRINT @holder
GO
EXEC Shown 1
-- prints: nobody
