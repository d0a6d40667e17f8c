CREATE TABLE Loans (LoanId int PRIMARY KEY, Due date, Reader nvarchar(20));
GO
CREATE FUNCTION DaysLate (@due date) RETURNS int AS BEGIN RETURN DATEDIFF(day, @due, '2020-01-31') END
GO
CREATE FUNCTION Fine (@days int) RETURNS int AS BEGIN RETURN @days END
