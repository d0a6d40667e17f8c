CREATE TABLE Seat (Name varchar(9) PRIMARY KEY)
INSERT Seat VALUES ('aisle')
GO
CREATE PROCEDURE Shown @mode varchar(9), @note varchar(9) AS
DECLARE @name varchar(9) = 'AISLE'
IF @mode = 'add' PRINT 'adding'
IF @mode = 'drop' PRINT 'dropping'
IF @note = '' PRINT '<' + @note + '>'
IF EXISTS (SELECT * FROM Seat WHERE Name = @name) PRINT 'found'
GO
EXEC Shown 'ADD  ', '  '
-- prints: adding
-- prints: <  >
-- prints: found
