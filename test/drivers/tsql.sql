CREATE TABLE Customers (Id int IDENTITY PRIMARY KEY, Email nvarchar(80), Born datetime, Balance money, Active bit)
GO
CREATE TYPE Names AS TABLE (Id int, Name nvarchar(40))
GO
CREATE PROCEDURE AddCustomer @Email nvarchar(80), @Born datetime, @Balance money, @Active bit, @Id int OUTPUT AS
INSERT Customers VALUES (@Email, @Born, @Balance, @Active)
SET @Id = SCOPE_IDENTITY()
RETURN 7
GO
CREATE PROCEDURE Echo @Names Names READONLY AS
SELECT COUNT(*) AS Total FROM @Names
SELECT Name FROM @Names WHERE Name IS NOT NULL
GO
CREATE PROCEDURE FindCustomer @Email nvarchar(80) AS SELECT Email FROM Customers WHERE Email = @Email
GO
CREATE PROCEDURE Refuse AS THROW 50001, 'refused', 1
GO
