import type { Guide } from './guide.js';

export const SHARED_DIFFERENCE_GUIDES: Record<string, Guide> = {
  PL2500: {
    title: 'An error in the head of a statement that commits',
    examples: [
      {
        from: 'oracle',
        given: `
CREATE TABLE jobs (id NUMBER);
CREATE FUNCTION how_many RETURN NUMBER IS BEGIN RETURN 3; END;
/`,
        before: `
BEGIN
  FOR i IN 1 .. how_many LOOP
    INSERT INTO jobs VALUES (i);
    COMMIT;
  END LOOP;
EXCEPTION WHEN OTHERS THEN NULL;
END;`,
        mended: `
DECLARE
  most PLS_INTEGER;
BEGIN
  most := how_many;
  FOR i IN 1 .. most LOOP
    INSERT INTO jobs VALUES (i);
    COMMIT;
  END LOOP;
EXCEPTION WHEN OTHERS THEN NULL;
END;`,
      },
    ],
  },
  PL2501: {
    title: 'A FULL JOIN without an equality',
    examples: [
      {
        from: 'tsql',
        given: 'CREATE TABLE A (n int); CREATE TABLE B (m int);',
        before: 'SELECT n, m FROM A FULL JOIN B ON n < m',
        mended: `
SELECT n, m FROM A LEFT JOIN B ON n < m
UNION ALL
SELECT NULL, m FROM B WHERE NOT EXISTS (SELECT * FROM A WHERE n < m)`,
      },
    ],
  },
  PL2502: {
    title: 'A key that takes repeated rows with NULL',
    examples: [
      {
        from: 'oracle',
        before: 'CREATE TABLE seats (line NUMBER, seat NUMBER, UNIQUE (line, seat) DEFERRABLE);',
        mended: 'CREATE TABLE seats (line NUMBER, seat NUMBER, UNIQUE (line, seat));',
      },
    ],
  },
  PL2503: {
    title: 'An UPDATE that shifts the values of a key',
    examples: [
      {
        from: 'tsql',
        given: 'CREATE TABLE Steps (Place int NOT NULL, Done bit);',
        before: `
CREATE UNIQUE INDEX Places ON Steps (Place) WHERE Done = 0
UPDATE Steps SET Place = Place + 1`,
        mended: `
ALTER TABLE Steps ADD UNIQUE (Place)
UPDATE Steps SET Place = Place + 1`,
      },
    ],
  },
  PL2504: {
    title: 'A function that citext already has',
    examples: [
      {
        from: 'tsql',
        before: `
CREATE FUNCTION dbo.strpos (@text varchar(99), @sought varchar(9))
RETURNS int AS BEGIN RETURN CHARINDEX(@sought, @text) END`,
        mended: `
CREATE FUNCTION dbo.place_of (@text varchar(99), @sought varchar(9))
RETURNS int AS BEGIN RETURN CHARINDEX(@sought, @text) END`,
      },
    ],
  },
  PL2505: {
    title: 'A callee that tests @@ERROR under a CATCH',
    examples: [
      {
        from: 'tsql',
        given: 'CREATE TABLE Orders (Id int PRIMARY KEY);',
        before: `
CREATE PROCEDURE Place AS
INSERT Orders VALUES (1)
IF @@ERROR <> 0 RETURN 1
SELECT Id FROM Orders
GO
BEGIN TRY EXEC Place END TRY BEGIN CATCH PRINT 'failed' END CATCH`,
        mended: `
CREATE PROCEDURE Place AS
INSERT Orders VALUES (1)
SELECT Id FROM Orders
GO
BEGIN TRY EXEC Place END TRY BEGIN CATCH PRINT 'failed' END CATCH`,
      },
    ],
  },
};
