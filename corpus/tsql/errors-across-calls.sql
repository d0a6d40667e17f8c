CREATE TABLE Trail (Note varchar(40));
CREATE TABLE Seat (Id int PRIMARY KEY, IsFree bit);
INSERT Seat VALUES (1, 1);
GO
CREATE VIEW FreeSeat AS SELECT Id, IsFree FROM Seat WHERE IsFree = 1 WITH CHECK OPTION
GO
CREATE PROCEDURE Book @Id int, @Booked int OUTPUT AS
SET @Booked = @Id;
INSERT Trail VALUES ('asked');
INSERT Seat VALUES (@Id, 0);
GO
-- A callee's earlier write outlives the error that its caller handles, and its output is not given back.
DECLARE @Booked int = 0;
BEGIN TRY EXEC Book 1, @Booked OUTPUT END TRY BEGIN CATCH PRINT CONCAT(ERROR_NUMBER(), ' ', @Booked) END CATCH
GO
SELECT Note FROM Trail; DELETE Trail;
GO
CREATE PROCEDURE BookAndShow @Id int AS
INSERT Trail VALUES ('shown');
INSERT Seat VALUES (@Id, 0);
SELECT Id FROM Seat WHERE Id = @Id;
GO
-- So it does where the callee gives rows.
BEGIN TRY EXEC BookAndShow 1 END TRY BEGIN CATCH PRINT 'taken' END CATCH
GO
SELECT Note FROM Trail; DELETE Trail;
GO
CREATE PROCEDURE BookOrLog @Id int AS
BEGIN TRY
  BEGIN TRAN; INSERT Trail VALUES ('undone'); INSERT Seat VALUES (@Id, 0); COMMIT;
END TRY
BEGIN CATCH
  IF @@TRANCOUNT > 0 ROLLBACK;
  INSERT Trail VALUES ('logged');
  THROW 50001, 'The seat is taken', 1;
END CATCH
GO
-- A log row stays when the error reaches the application.
EXEC BookOrLog 1
GO
SELECT Note FROM Trail; DELETE Trail;
GO
CREATE PROCEDURE Complain AS
RAISERROR('No seat', 16, 1);
INSERT Trail VALUES ('went on');
RETURN 5;
GO
-- Outside TRY, RAISERROR goes on to the return code. Under a caller's TRY it does not.
DECLARE @Code int;
EXEC @Code = Complain;
INSERT Trail VALUES (CONCAT('code ', @Code));
GO
BEGIN TRY EXEC Complain END TRY BEGIN CATCH PRINT ERROR_MESSAGE() END CATCH
GO
SELECT Note FROM Trail ORDER BY Note; DELETE Trail;
GO
CREATE PROCEDURE GiveUp AS IF @@TRANCOUNT > 0 ROLLBACK;
GO
-- A procedure that returns after it has rolled its caller's transaction back is an error.
BEGIN TRY
  BEGIN TRAN; INSERT Trail VALUES ('half'); EXEC GiveUp; COMMIT;
END TRY
BEGIN CATCH PRINT ERROR_NUMBER() END CATCH
GO
SELECT COUNT(*) FROM Trail;
GO
BEGIN TRY UPDATE FreeSeat SET IsFree = 0 END TRY BEGIN CATCH PRINT ERROR_NUMBER() END CATCH
GO
CREATE PROCEDURE [Free all] AS UPDATE Seat SET IsFree = 1 / (Id - 2) + 2;
GO
-- @@ROWCOUNT after EXEC is that of the procedure's last statement.
EXEC [Free all];
PRINT @@ROWCOUNT;
GO
INSERT Seat VALUES (2, 0);
BEGIN TRY EXEC [Free all] END TRY BEGIN CATCH PRINT LOWER(ERROR_PROCEDURE()) END CATCH
GO
CREATE TRIGGER NoThirdSeat ON Seat AFTER INSERT AS
IF EXISTS (SELECT * FROM inserted WHERE Id = 3) BEGIN ROLLBACK; RAISERROR('Too many', 16, 1); END
GO
-- A trigger's ROLLBACK ends the transaction of the code that fired it.
BEGIN TRY
  BEGIN TRAN; INSERT Trail VALUES ('with the seat'); INSERT Seat VALUES (3, 0); COMMIT;
END TRY
BEGIN CATCH PRINT @@TRANCOUNT END CATCH
GO
SELECT COUNT(*) FROM Trail;
