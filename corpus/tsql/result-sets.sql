-- One shape becomes a function, and several become cursors. SET ROWCOUNT limits what follows it.
CREATE TABLE peaks (name varchar(20) NOT NULL, metres int NULL)
INSERT peaks VALUES ('Eiger', 3967), ('Dom', 4545), ('Hill', NULL)
GO
CREATE PROCEDURE highest AS
SET ROWCOUNT 1
SELECT name, metres FROM peaks ORDER BY metres DESC
GO
CREATE PROCEDURE overview AS
SELECT COUNT(*) AS peaks FROM peaks
SELECT name FROM peaks ORDER BY metres
GO
EXEC highest
EXEC overview
GO
-- A char column among other text is padded, and the result is still of the declared type.
CREATE TABLE grades (grade char(2) NULL)
INSERT grades VALUES ('a')
GO
CREATE PROCEDURE shown AS SELECT CASE WHEN grade IS NULL THEN 'none' ELSE grade END + '.', COALESCE(grade, 'none') FROM grades
GO
EXEC shown
