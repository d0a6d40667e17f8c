import type { Guide } from './guide.js';

export const TSQL_DIFFERENCE_GUIDES: Record<string, Guide> = {
  PL3600: {
    title: 'A cursor that does not see later changes',
    examples: [
      {
        from: 'tsql',
        given: 'CREATE TABLE Stock (Id int, OnHand int);',
        before: `
DECLARE @n int
DECLARE c CURSOR FOR SELECT OnHand FROM Stock
OPEN c
FETCH c INTO @n
WHILE @@FETCH_STATUS = 0 BEGIN
  UPDATE Stock SET OnHand = OnHand - 1
  FETCH c INTO @n
END`,
        mended: `
DECLARE @n int
DECLARE c CURSOR STATIC FOR SELECT OnHand FROM Stock
OPEN c
FETCH c INTO @n
WHILE @@FETCH_STATUS = 0 BEGIN
  UPDATE Stock SET OnHand = OnHand - 1
  FETCH c INTO @n
END`,
      },
    ],
  },
  PL3601: {
    title: 'A cursor that is assigned before it is opened',
    examples: [
      {
        from: 'tsql',
        before: `
DECLARE @c CURSOR
DECLARE c CURSOR FOR SELECT 1
SET @c = c
OPEN c`,
        mended: `
DECLARE @c CURSOR
DECLARE c CURSOR FOR SELECT 1
OPEN c
SET @c = c`,
      },
    ],
  },
  PL3602: {
    title: 'A dynamic SELECT that gathers into a variable',
    examples: [
      {
        from: 'tsql',
        given: 'CREATE TABLE Lines (Amount int);',
        before: `
CREATE PROCEDURE Total @table sysname, @sum int OUTPUT AS
DECLARE @sql nvarchar(200) = N'SELECT @sum = @sum + Amount FROM ' + @table
EXEC sp_executesql @sql, N'@sum int OUTPUT', @sum OUTPUT`,
        mended: `
CREATE PROCEDURE Total @table sysname, @sum int OUTPUT AS
DECLARE @sql nvarchar(200) = N'SELECT @sum = SUM(Amount) FROM ' + @table
EXEC sp_executesql @sql, N'@sum int OUTPUT', @sum OUTPUT`,
      },
    ],
  },
  PL3603: {
    title: 'A name at run time, in a text for another database',
    examples: [
      {
        from: 'tsql',
        settings: { databases: { Archive: 'archive' } },
        before: `
USE Archive
GO
CREATE PROCEDURE Purge @table sysname AS EXEC ('DELETE ' + @table)`,
        becomes: 'PROCEDURE archive.purge(',
      },
    ],
  },
  PL3604: {
    title: 'The line and the procedure of an error',
    examples: [
      {
        from: 'tsql',
        before: 'BEGIN TRY PRINT 1 / 0 END TRY BEGIN CATCH PRINT ERROR_LINE() END CATCH',
        becomes: 'plport.error_line(',
      },
    ],
  },
  PL3605: {
    title: 'A procedure that is named at run time',
    examples: [
      {
        from: 'tsql',
        given: 'CREATE PROCEDURE Ship AS PRINT 1',
        before: 'CREATE PROCEDURE Run @name sysname AS EXEC @name',
        mended: "CREATE PROCEDURE Run @name sysname AS IF @name = 'Ship' EXEC Ship",
      },
    ],
  },
  PL3606: {
    title: 'EXECUTE AS a named user',
    examples: [
      {
        from: 'tsql',
        before: "CREATE PROCEDURE Audit WITH EXECUTE AS 'auditor' AS PRINT 1",
        becomes: 'SECURITY DEFINER',
      },
    ],
  },
  PL3607: {
    title: 'RAISERROR in a trigger that does not roll back',
    examples: [
      {
        from: 'tsql',
        given: 'CREATE TABLE Orders (Id int);',
        before: "CREATE TRIGGER Warn ON Orders AFTER INSERT AS RAISERROR('a new order', 16, 1)",
        mended: "CREATE TRIGGER Warn ON Orders AFTER INSERT AS RAISERROR('a new order', 10, 1)",
      },
    ],
  },
  PL3608: {
    title: 'A script that leaves a transaction open',
    examples: [
      {
        from: 'tsql',
        given: 'CREATE TABLE Orders (Id int);',
        before: `
BEGIN TRANSACTION
GO
INSERT Orders VALUES (1)`,
        mended: `
BEGIN TRANSACTION
GO
INSERT Orders VALUES (1)
GO
COMMIT`,
      },
    ],
  },
  PL3609: {
    title: 'Objects inside CREATE SCHEMA',
    examples: [
      {
        from: 'tsql',
        before: 'CREATE SCHEMA Sales CREATE TABLE Orders (Id int)',
        mended: `
CREATE SCHEMA Sales
GO
CREATE TABLE Sales.Orders (Id int)`,
      },
    ],
  },
  PL3610: {
    title: 'A procedure with over 100 parameters',
    examples: [
      {
        from: 'tsql',
        before:
          'CREATE PROCEDURE Wide @p1 int, @p2 int, @p3 int, @p4 int, @p5 int, @p6 int, @p7 int, @p8 int, @p9 int, @p10 int, @p11 int, @p12 int, @p13 int, @p14 int, @p15 int, @p16 int, @p17 int, @p18 int, @p19 int, @p20 int, @p21 int, @p22 int, @p23 int, @p24 int, @p25 int, @p26 int, @p27 int, @p28 int, @p29 int, @p30 int, @p31 int, @p32 int, @p33 int, @p34 int, @p35 int, @p36 int, @p37 int, @p38 int, @p39 int, @p40 int, @p41 int, @p42 int, @p43 int, @p44 int, @p45 int, @p46 int, @p47 int, @p48 int, @p49 int, @p50 int, @p51 int, @p52 int, @p53 int, @p54 int, @p55 int, @p56 int, @p57 int, @p58 int, @p59 int, @p60 int, @p61 int, @p62 int, @p63 int, @p64 int, @p65 int, @p66 int, @p67 int, @p68 int, @p69 int, @p70 int, @p71 int, @p72 int, @p73 int, @p74 int, @p75 int, @p76 int, @p77 int, @p78 int, @p79 int, @p80 int, @p81 int, @p82 int, @p83 int, @p84 int, @p85 int, @p86 int, @p87 int, @p88 int, @p89 int, @p90 int, @p91 int, @p92 int, @p93 int, @p94 int, @p95 int, @p96 int, @p97 int, @p98 int, @p99 int, @p100 int, @p101 int AS PRINT @p101',
        becomes: 'p_more',
      },
    ],
  },
  PL3611: {
    title: 'A USE that may not run',
    examples: [
      {
        from: 'tsql',
        given: `
CREATE DATABASE Shop
GO
USE Shop
GO
CREATE TABLE Orders (Id int)
GO
CREATE DATABASE Archive
GO
USE Archive
GO
CREATE TABLE Orders (Id int)`,
        before: `
IF DAY(GETDATE()) = 1 USE Shop
DELETE Orders`,
        mended: 'IF DAY(GETDATE()) = 1 DELETE Shop.dbo.Orders ELSE DELETE Archive.dbo.Orders',
      },
    ],
  },
  PL3612: {
    title: '@@ROWCOUNT after EXEC',
    examples: [
      {
        from: 'tsql',
        before: `
EXEC Elsewhere
PRINT @@ROWCOUNT`,
        mended: `
DECLARE @count int
EXEC Elsewhere @count OUTPUT
PRINT @count`,
      },
    ],
  },
  PL3613: {
    title: 'A transaction that a later batch ends',
    examples: [
      {
        from: 'tsql',
        given: 'CREATE TABLE Orders (Id int);',
        before: `
BEGIN TRANSACTION
GO
IF EXISTS (SELECT * FROM Orders) ROLLBACK ELSE COMMIT`,
        mended: `
BEGIN TRANSACTION
IF EXISTS (SELECT * FROM Orders) ROLLBACK ELSE COMMIT`,
      },
    ],
  },
  PL3614: {
    title: 'SET ANSI_WARNINGS OFF before a call',
    examples: [
      {
        from: 'tsql',
        given: 'CREATE PROCEDURE Fill AS PRINT 1',
        before: `
CREATE PROCEDURE Import AS
SET ANSI_WARNINGS OFF
EXEC Fill`,
        becomes: 'CALL fill();',
      },
    ],
  },
  PL3615: {
    title: 'A ROLLBACK after result sets',
    examples: [
      {
        from: 'tsql',
        given: 'CREATE TABLE Orders (Id int);',
        before: `
CREATE PROCEDURE Preview AS
BEGIN TRANSACTION
SELECT 1 AS Step
SELECT Id FROM Orders
ROLLBACK`,
        mended: `
CREATE PROCEDURE Preview AS
BEGIN TRANSACTION
ROLLBACK
SELECT 1 AS Step
SELECT Id FROM Orders`,
      },
    ],
  },
  PL3616: {
    title: "@@TRANCOUNT and the caller's transaction",
    examples: [
      {
        from: 'tsql',
        before: "CREATE PROCEDURE Post AS IF @@TRANCOUNT = 0 THROW 50000, 'no transaction', 1",
        becomes: 'v_trancount',
      },
    ],
  },
  PL3617: {
    title: 'An INSTEAD OF trigger on a table',
    examples: [
      {
        from: 'tsql',
        given: 'CREATE TABLE Orders (Id int, Gone bit);',
        before: `
CREATE TRIGGER Keep ON Orders INSTEAD OF DELETE AS
UPDATE Orders SET Gone = 1 WHERE Id IN (SELECT Id FROM deleted)`,
        becomes: 'BEFORE DELETE ON orders',
      },
    ],
  },
  PL3618: {
    title: 'A trigger that returns rows',
    examples: [
      {
        from: 'tsql',
        given: 'CREATE TABLE Orders (Id int);',
        before: 'CREATE TRIGGER Echo ON Orders AFTER INSERT AS SELECT Id FROM inserted',
        mended: 'INSERT Orders OUTPUT inserted.Id VALUES (1)',
      },
    ],
  },
  PL3619: {
    title: 'An UPDATE that carries a variable from row to row',
    examples: [
      {
        from: 'tsql',
        given: 'CREATE TABLE Lines (Id int PRIMARY KEY, Amount int, Total int);',
        before: `
DECLARE @sum int = 0
UPDATE Lines SET @sum = Total = @sum + Amount`,
        mended: 'UPDATE Lines SET Total = (SELECT SUM(Amount) FROM Lines l WHERE l.Id <= Lines.Id)',
      },
    ],
  },
  PL3620: {
    title: 'A view whose types are not known',
    examples: [
      {
        from: 'tsql',
        given: 'CREATE VIEW Recent AS SELECT Id FROM Elsewhere',
        before: 'CREATE PROCEDURE ListRecent AS SELECT Id FROM Recent',
        mended: `
CREATE TABLE Elsewhere (Id int)
GO
CREATE PROCEDURE ListRecent AS SELECT Id FROM Recent`,
      },
    ],
  },
  PL3621: {
    title: "Old names in SQL Server's catalogue views",
    examples: [
      {
        from: 'tsql',
        settings: { names: { style: 'snake' } },
        before: "SELECT 1 FROM sys.tables WHERE name = 'OrderLine'",
        becomes: 'plport.sys_tables',
      },
    ],
  },
  PL3622: {
    title: 'INFORMATION_SCHEMA',
    examples: [
      {
        from: 'tsql',
        before: 'SELECT TABLE_NAME FROM INFORMATION_SCHEMA.VIEW_TABLE_USAGE',
        becomes: 'information_schema.view_table_usage',
      },
    ],
  },
  PL3623: {
    title: 'A catalogue view that is always empty',
    examples: [
      {
        from: 'tsql',
        before: 'SELECT name FROM sys.fulltext_catalogs',
        becomes: 'SELECT name',
      },
    ],
  },
  PL3624: {
    title: 'A default that is sought by its name',
    examples: [
      {
        from: 'tsql',
        given: 'CREATE TABLE Orders (Id int CONSTRAINT DF_Id DEFAULT 0);',
        before: "SELECT 1 FROM sys.default_constraints WHERE name = 'DF_Id'",
        mended: "SELECT 1 FROM sys.default_constraints WHERE parent_object_id = OBJECT_ID('Orders')",
      },
    ],
  },
  PL3625: {
    title: 'Several changes of a temporal table in one routine',
    examples: [
      {
        from: 'tsql',
        given:
          'CREATE TABLE Prices (Id int PRIMARY KEY, Amount int, Since datetime2 GENERATED ALWAYS AS ROW START, Until datetime2 GENERATED ALWAYS AS ROW END, PERIOD FOR SYSTEM_TIME (Since, Until)) WITH (SYSTEM_VERSIONING = ON);',
        before: `
DECLARE @then datetime2 = SYSUTCDATETIME()
UPDATE Prices SET Amount = 2
SELECT Amount FROM Prices FOR SYSTEM_TIME AS OF @then`,
        mended: `
UPDATE Prices SET Amount = 2
GO
SELECT Amount FROM Prices FOR SYSTEM_TIME AS OF '2020-01-01'`,
      },
    ],
  },
};
