-- ISNULL converts its second argument only if it needs it.
CREATE PROCEDURE Coded @code int AS
BEGIN TRY
  PRINT ISNULL(@code, 'unknown')
END TRY
BEGIN CATCH
  PRINT 'not a number'
END CATCH
GO
EXEC Coded 7
EXEC Coded NULL
