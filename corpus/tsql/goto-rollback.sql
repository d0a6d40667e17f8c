-- The style before TRY: test @@ERROR, jump to a label, roll back there.
CREATE TABLE ledger (entry int PRIMARY KEY)
GO
CREATE PROCEDURE post_pair @first int, @second int AS
BEGIN TRANSACTION
INSERT ledger VALUES (@first)
IF @@ERROR <> 0 GOTO failed
INSERT ledger VALUES (@second)
IF @@ERROR <> 0 GOTO failed
COMMIT
RETURN 0
failed:
ROLLBACK
RETURN 7
GO
DECLARE @status int
EXEC @status = post_pair 1, 2
PRINT @status
EXEC @status = post_pair 3, 1
PRINT @status
GO
SELECT entry FROM ledger ORDER BY entry
