CREATE PROCEDURE Remind @text nvarchar(200) AS EXEC (@text)
