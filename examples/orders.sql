CREATE TABLE dbo.Orders (OrderId int IDENTITY PRIMARY KEY, Quantity int NOT NULL CHECK (Quantity > 0))
GO
CREATE PROCEDURE dbo.PlaceOrder @Quantity int, @OrderId int OUTPUT AS
BEGIN TRY
  BEGIN TRAN
  INSERT dbo.Orders (Quantity) VALUES (@Quantity)
  SET @OrderId = SCOPE_IDENTITY()
  COMMIT
END TRY
BEGIN CATCH
  IF @@TRANCOUNT > 0 ROLLBACK
  SET @OrderId = NULL -- tells the caller that it failed
END CATCH
GO
