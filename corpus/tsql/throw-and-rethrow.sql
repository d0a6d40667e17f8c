-- Number and state outlive a rethrow, and a backward GOTO repeats.
DECLARE @tries int = 0
again:
SET @tries = @tries + 1
BEGIN TRY
  BEGIN TRY
    IF @tries < 3 THROW 50123, 'not yet', 4;
    PRINT 'done on try ' + CAST(@tries AS varchar)
  END TRY
  BEGIN CATCH
    THROW;
  END CATCH
END TRY
BEGIN CATCH
  PRINT CONCAT(ERROR_NUMBER(), ' ', ERROR_STATE(), ' ', ERROR_MESSAGE())
END CATCH
IF @tries < 3 GOTO again
