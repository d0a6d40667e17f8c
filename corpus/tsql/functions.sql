CREATE FUNCTION dbo.short_code (@text varchar(30)) RETURNS varchar(3) AS
BEGIN
  RETURN UPPER(@text)
END
GO
CREATE FUNCTION dbo.countdown (@from int) RETURNS @steps TABLE (step int) AS
BEGIN
  WHILE @from > 0
  BEGIN
    INSERT @steps VALUES (@from)
    SET @from = @from - 1
  END
  RETURN
END
GO
CREATE FUNCTION dbo.odd_steps (@from int) RETURNS TABLE AS
RETURN (SELECT step, step / 2 AS half FROM dbo.countdown(@from) WHERE step % 2 = 1)
GO
SELECT dbo.short_code('lisbon'), step, half FROM dbo.odd_steps(4) ORDER BY step
