-- Parameters are cut and rounded, an UPDATE sets a variable, and a trigger does not fire itself.
CREATE FUNCTION dbo.tagged (@tag varchar(3)) RETURNS TABLE AS RETURN SELECT @tag AS tag
GO
CREATE TABLE counters (next_no int NOT NULL, touched int NOT NULL)
CREATE TABLE requests (n int)
INSERT counters VALUES (10, 0)
GO
CREATE TRIGGER touch ON counters AFTER UPDATE AS UPDATE counters SET touched += 1
GO
CREATE TRIGGER requested ON requests AFTER INSERT AS UPDATE counters SET next_no += 100
GO
CREATE PROCEDURE take @rate decimal(4, 1) AS
DECLARE @no int
UPDATE counters SET @no = next_no = next_no + 1
SET @rate = @rate / 3
PRINT CONCAT(@no, ' ', @rate)
GO
EXEC take 1
INSERT requests EXEC ('SELECT TRY_CAST($1.60 AS int)')
SELECT next_no, touched, tag, n FROM counters, dbo.tagged('abcdef'), requests WHERE 'x ' LIKE 'x'
