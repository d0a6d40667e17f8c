-- The second word of each name is the result that tSQLt's documented behaviour gives it.
EXEC tSQLt.NewTestClass 'Asserting'
GO
CREATE PROCEDURE Asserting.SetUp AS INSERT Trail VALUES ('set up')
GO
CREATE PROCEDURE Asserting.[test passed: SetUp runs, and each test starts anew] AS
DECLARE @n int = (SELECT COUNT(*) FROM Trail)
INSERT Trail VALUES ('mine')
EXEC tSQLt.AssertEquals 1, @n
GO
CREATE PROCEDURE Asserting.[test passed: equal values] AS
DECLARE @n int = (SELECT COUNT(*) FROM Trail), @nothing int
EXEC tSQLt.AssertEquals 1.0, @n
EXEC tSQLt.AssertEquals NULL, @nothing
EXEC tSQLt.AssertEqualsString 'abc', 'ABC '
EXEC tSQLt.AssertNotEquals 1, 2
EXEC tSQLt.AssertLike 'a[b-c]%', 'abd'
EXEC tSQLt.AssertObjectExists 'dbo.Sale'
EXEC tSQLt.AssertObjectDoesNotExist 'dbo.Refund'
EXEC tSQLt.AssertEmptyTable 'Sale'
GO
CREATE PROCEDURE Asserting.[test failed: AssertEquals #1] AS EXEC tSQLt.AssertEquals 0.1234567, 0.1234568, 'nearly'
GO
CREATE PROCEDURE Asserting.[test failed: a number is no text] AS EXEC tSQLt.AssertEquals 1, '1'
GO
CREATE PROCEDURE Asserting.[test failed: AssertEqualsString] AS EXEC tSQLt.AssertEqualsString 'a', NULL
GO
CREATE PROCEDURE Asserting.[test failed: AssertNotEquals] AS EXEC tSQLt.AssertNotEquals NULL, NULL
GO
CREATE PROCEDURE Asserting.[test failed: AssertLike] AS EXEC tSQLt.AssertLike 'a%', 'ba'
GO
CREATE PROCEDURE Asserting.[test failed: AssertObjectExists] AS EXEC tSQLt.AssertObjectExists 'Refund'
GO
CREATE PROCEDURE Asserting.[test failed: AssertObjectDoesNotExist] AS EXEC tSQLt.AssertObjectDoesNotExist 'Sale'
GO
CREATE PROCEDURE Asserting.[test failed: AssertEmptyTable] AS EXEC tSQLt.AssertEmptyTable 'Customer'
GO
CREATE PROCEDURE Asserting.[test failed: Fail, which CATCH does not take] AS
BEGIN TRY EXEC tSQLt.Fail 'one ', 'two' END TRY BEGIN CATCH PRINT 'caught' END CATCH
GO
CREATE PROCEDURE Asserting.[test passed: AssertEqualsTable on the expected columns] AS
SELECT 'ANN' AS Name INTO #Expected
EXEC tSQLt.AssertEqualsTable '#Expected', 'Customer'
GO
CREATE PROCEDURE Asserting.[test failed: AssertEqualsTable] AS
CREATE TABLE #Expected (Amount decimal(12, 7))
INSERT #Expected VALUES (1.0000001), (5), (5)
INSERT Sale (CustomerId, Amount) VALUES (1, 1.0000002), (1, 5)
EXEC tSQLt.AssertEqualsTable '#Expected', 'Sale'
GO
CREATE PROCEDURE Asserting.[test passed: the same columns] AS
CREATE TABLE Asserting.Expected (Text varchar(20))
EXEC tSQLt.AssertEqualsTableSchema 'Asserting.Expected', 'Trail'
EXEC tSQLt.AssertResultSetsHaveSameMetaData 'SELECT Id, Name FROM Customer', 'EXEC ListCustomers'
GO
CREATE PROCEDURE Asserting.[test failed: AssertEqualsTableSchema] AS
CREATE TABLE Asserting.Expected (Text varchar(21))
EXEC tSQLt.AssertEqualsTableSchema 'Asserting.Expected', 'Trail'
GO
CREATE PROCEDURE Asserting.[test failed: AssertResultSetsHaveSameMetaData] AS
EXEC tSQLt.AssertResultSetsHaveSameMetaData 'SELECT Name, Id FROM Customer', 'EXEC ListCustomers'
GO
CREATE PROCEDURE Asserting.[test passed: ExpectException] AS
EXEC tSQLt.ExpectException @ExpectedMessage = 'no mail server', @ExpectedSeverity = 16, @ExpectedErrorNumber = 50001
EXEC Thank 'Ann', NULL
GO
CREATE PROCEDURE Asserting.[test failed: another error] AS
EXEC tSQLt.ExpectException @ExpectedMessagePattern = '%disk%'
EXEC Thank 'Ann', NULL
GO
CREATE PROCEDURE Asserting.[test failed: no error] AS EXEC tSQLt.ExpectException
GO
CREATE PROCEDURE Asserting.[test failed: ExpectNoException] AS
EXEC tSQLt.ExpectNoException
PRINT 1 / 0
GO
CREATE PROCEDURE Asserting.[test error: not expected] AS PRINT 1 / 0
GO
CREATE PROCEDURE Asserting.[test error: not converted, though an error is expected] AS
EXEC tSQLt.ExpectException
EXEC xp_cmdshell 'dir'
GO
CREATE PROCEDURE Asserting.[test error: not converted, though never reached] AS IF 1 = 0 EXEC xp_cmdshell 'dir'
GO
--[@tSQLt:SkipTest]('not ready')
CREATE PROCEDURE Asserting.[test skipped: by its annotation] AS EXEC tSQLt.Fail
GO
CREATE SCHEMA Faking
GO
EXEC sp_addextendedproperty 'tSQLt.TestClass', 1, 'SCHEMA', 'Faking'
GO
CREATE PROCEDURE Faking.AssertCount @expected int, @actual int AS EXEC tSQLt.AssertEquals @expected, @actual
GO
CREATE PROCEDURE Faking.[test passed: FakeTable strips all, and views see it] AS
EXEC tSQLt.FakeTable 'dbo.Sale'
INSERT Sale VALUES (NULL, 99, 150, NULL, 1)
INSERT Sale (Amount) VALUES (-1)
DECLARE @total int = (SELECT Total FROM BigTotal), @filled int = (SELECT COUNT(Id) + COUNT(Channel) + SUM(Doubled) FROM Sale)
EXEC Faking.AssertCount 150, @total
EXEC Faking.AssertCount 1, @filled
EXEC tSQLt.AssertEmptyTable 'Trail'
GO
CREATE PROCEDURE Faking.[test passed: FakeTable keeps what it is told to] AS
EXEC tSQLt.FakeTable 'Sale', @Identity = 1, @ComputedColumns = 1, @Defaults = 1
INSERT Sale (Amount) VALUES (2)
SELECT 5 AS Id, 'web' AS Channel, 4 AS Doubled INTO #Expected
EXEC tSQLt.AssertEqualsTable '#Expected', 'Sale'
GO
CREATE PROCEDURE Faking.[test passed: a faked table keeps its lengths] AS
EXEC tSQLt.FakeTable 'Customer'
EXEC tSQLt.ExpectException @ExpectedErrorNumber = 8152
INSERT Customer (Name) VALUES ('far too long')
GO
CREATE PROCEDURE Faking.[test passed: a faked view] AS
EXEC tSQLt.FakeTable 'BigSale'
INSERT BigSale VALUES (1, 3)
DECLARE @total int = (SELECT Total FROM BigTotal)
EXEC Faking.AssertCount 3, @total
GO
CREATE PROCEDURE Faking.[test passed: ApplyConstraint of a foreign key] AS
EXEC tSQLt.FakeTable 'Customer'
EXEC tSQLt.FakeTable 'Sale'
EXEC tSQLt.ApplyConstraint 'Sale', 'FK_Buyer'
INSERT Customer (Id) VALUES (7)
INSERT Sale (CustomerId) VALUES (7)
EXEC tSQLt.ExpectException @ExpectedMessagePattern = '%FOREIGN KEY constraint "FK_Buyer"%', @ExpectedErrorNumber = 547
INSERT Sale (CustomerId) VALUES (8)
GO
CREATE PROCEDURE Faking.[test passed: ApplyConstraint of a unique key] AS
EXEC tSQLt.FakeTable 'Customer'
EXEC tSQLt.ApplyConstraint 'Customer', 'UQ_Name'
EXEC tSQLt.ExpectException @ExpectedMessagePattern = 'Violation of UNIQUE KEY constraint%'
INSERT Customer (Name) VALUES ('Bo'), ('Bo')
GO
CREATE PROCEDURE Faking.[test passed: ApplyTrigger] AS
EXEC tSQLt.FakeTable 'Sale'
EXEC tSQLt.ApplyTrigger 'Sale', 'Noting'
INSERT Sale (Amount) VALUES (1)
UPDATE Sale SET Amount = 2
DECLARE @n int = (SELECT COUNT(*) FROM Trail)
EXEC Faking.AssertCount 2, @n
GO
CREATE PROCEDURE Faking.[test passed: SpyProcedure] AS
DECLARE @sent int
EXEC tSQLt.SpyProcedure 'dbo.Mail', 'SET @sent = LEN(@to)'
EXEC Thank 'Ann', @sent OUTPUT
EXEC Faking.AssertCount 3, @sent
SELECT 'Ann' AS [to] INTO #Expected
EXEC tSQLt.AssertEqualsTable '#Expected', 'dbo.Mail_SpyProcedureLog'
GO
CREATE FUNCTION Faking.Half () RETURNS int AS BEGIN RETURN 50 END
GO
CREATE PROCEDURE Faking.[test passed: FakeFunction] AS
EXEC tSQLt.FakeFunction 'dbo.Rate', 'Faking.Half'
EXEC tSQLt.FakeFunction 'dbo.Buyers', @FakeDataSource = '(VALUES (7, ''Bo''), (8, ''Cy'')) AS t (Id, Name)'
DECLARE @gross int = dbo.Taxed(10), @sum int = (SELECT SUM(Id) FROM dbo.Buyers())
EXEC Faking.AssertCount 15, @gross
EXEC Faking.AssertCount 15, @sum
GO
CREATE PROCEDURE Faking.[test passed: the doubles of other tests are gone] AS
DECLARE @gross int = dbo.Taxed(100), @n int = (SELECT COUNT(*) FROM Customer)
EXEC Faking.AssertCount 120, @gross
EXEC Faking.AssertCount 1, @n
EXEC tSQLt.RemoveObject 'Trail'
EXEC tSQLt.AssertObjectDoesNotExist 'Trail'
GO
EXEC tSQLt.RunAll
