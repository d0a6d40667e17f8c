CREATE TABLE Seat (Id int PRIMARY KEY)
GO
CREATE PROCEDURE Shown @last int AS
BEGIN TRANSACTION
INSERT Seat VALUES (@last - 1)
IF @@ERROR <> 0 GOTO Failed
-- The second seat.
INSERT Seat VALUES (@last * @last)
IF @@ERROR <> 0 GOTO Failed
COMMIT
RETURN
Failed:
ROLLBACK
PRINT 'failed'
GO
EXEC Shown 2
EXEC Shown -2
SELECT COUNT(*) FROM Seat
-- prints: failed
-- prints: 2
