CREATE TABLE Seat (Id int PRIMARY KEY)
GO
CREATE PROCEDURE Shown @message varchar(9) OUTPUT AS
DECLARE @count int
SET @message = 'none'
INSERT Seat VALUES (1)
SET @count = @@ROWCOUNT -- Nobody reads it.
PRINT @message
GO
DECLARE @text varchar(20) = 'something long'
EXEC Shown @text OUTPUT
-- prints: none
