import type { Guide } from './guide.js';

const TABLES =
  'CREATE TABLE Log (Note varchar(100)); CREATE TABLE Stock (Id int, Quantity int CHECK (Quantity >= 0));';
const ORACLE_TABLES =
  'CREATE TABLE log (note VARCHAR2(100)); CREATE TABLE stock (id NUMBER(9), quantity NUMBER(9));';

export const CONTROL_FLOW_GUIDES: Record<string, Guide> = {
  PL2100: {
    title: 'A GOTO leads into a block',
    examples: [
      {
        from: 'tsql',
        before: `
DECLARE @Tries int = 0
GOTO attempt
WHILE @Tries < 3
BEGIN
  PRINT 'waiting'
  attempt:
  SET @Tries += 1
END`,
        mended: `
DECLARE @Tries int = 0
SET @Tries += 1
WHILE @Tries < 3
BEGIN
  PRINT 'waiting'
  SET @Tries += 1
END`,
      },
    ],
  },
  PL2110: {
    title: 'Writes are guarded one stretch at a time',
    examples: [
      {
        from: 'tsql',
        given: TABLES,
        situation: 'The first write need not outlive an error, so one block will do.',
        before: `
CREATE PROCEDURE Take AS
BEGIN TRY
  INSERT Log VALUES ('taking')
  UPDATE Stock SET Quantity -= 1
END TRY
BEGIN CATCH
  PRINT 'out of stock'
END CATCH`,
        postgres: `
CREATE PROCEDURE take() LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO log VALUES ('taking');
  UPDATE stock SET quantity = quantity - 1;
EXCEPTION WHEN OTHERS THEN
  RAISE NOTICE 'out of stock';
END $$;`,
        trial: 'INSERT INTO stock VALUES (1, 0); CALL take(); SELECT count(*) FROM log;',
        prints: 'out of stock\n0',
      },
    ],
  },
  PL2111: {
    title: "An error undoes a called routine's writes",
    examples: [
      {
        from: 'oracle',
        given: ORACLE_TABLES,
        before: `
CREATE TYPE clerk AS OBJECT (name VARCHAR2(20), STATIC PROCEDURE refuse);
/
CREATE TYPE BODY clerk AS
  STATIC PROCEDURE refuse IS
  BEGIN INSERT INTO log VALUES ('refused'); RAISE_APPLICATION_ERROR(-20001, 'No'); END;
END;
/
BEGIN clerk.refuse; EXCEPTION WHEN OTHERS THEN DBMS_OUTPUT.PUT_LINE('failed'); END;`,
        mended: `
CREATE PROCEDURE refuse IS
BEGIN INSERT INTO log VALUES ('refused'); RAISE_APPLICATION_ERROR(-20001, 'No'); END;
/
BEGIN refuse; EXCEPTION WHEN OTHERS THEN DBMS_OUTPUT.PUT_LINE('failed'); END;`,
      },
    ],
  },
  PL2112: {
    title: 'An error undoes writes that the source had committed',
    examples: [
      {
        from: 'oracle',
        given: ORACLE_TABLES,
        before: `
CREATE PROCEDURE refuse AUTHID DEFINER IS
BEGIN
  INSERT INTO log VALUES ('refused');
  COMMIT;
  RAISE_APPLICATION_ERROR(-20001, 'No');
END;`,
        mended: `
CREATE PROCEDURE refuse AUTHID CURRENT_USER IS
BEGIN
  INSERT INTO log VALUES ('refused');
  COMMIT;
  RAISE_APPLICATION_ERROR(-20001, 'No');
END;`,
      },
    ],
  },
  PL2120: {
    title: "A transaction became part of the caller's",
    examples: [
      {
        from: 'tsql',
        given: TABLES,
        before: `
CREATE PROCEDURE Take AS
BEGIN TRAN
UPDATE Stock SET Quantity = 0
COMMIT`,
        becomes: '-- BEGIN TRANSACTION\nUPDATE stock SET quantity = 0;\n-- COMMIT: made when the call ends.',
      },
    ],
  },
  PL2121: {
    title: 'A COMMIT was left to the caller',
    examples: [
      {
        from: 'oracle',
        given: ORACLE_TABLES,
        before: `
CREATE PROCEDURE restock AUTHID DEFINER IS
BEGIN
  INSERT INTO stock VALUES (1, 10);
  COMMIT;
END;`,
        postgres: `
CREATE PROCEDURE restock() LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO stock VALUES (1, 10);
END $$;

-- The application commits.
BEGIN;
CALL restock();
COMMIT;`,
        trial: 'SELECT quantity FROM stock;',
        prints: '10',
      },
    ],
  },
  PL2122: {
    title: "A COMMIT waits inside the application's transaction",
    examples: [
      {
        from: 'oracle',
        given: ORACLE_TABLES,
        before: `
CREATE PROCEDURE fill IS
BEGIN
  FOR i IN 1..3 LOOP
    INSERT INTO stock VALUES (i, 0);
    COMMIT;
  END LOOP;
END;`,
        becomes: '  CALL plport.commit_work();\nEND LOOP;',
      },
    ],
  },
  PL2123: {
    title: 'A transaction begins or ends elsewhere',
    examples: [
      {
        from: 'tsql',
        given: TABLES,
        before: `
CREATE PROCEDURE StartWork AS
BEGIN TRAN
INSERT Log VALUES ('started')`,
        postgres: `
CREATE PROCEDURE startwork() LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO log VALUES ('started');
END $$;

-- The application begins and ends the transaction.
BEGIN;
CALL startwork();
ROLLBACK;`,
        trial: 'SELECT count(*) FROM log;',
        prints: '0',
      },
    ],
  },
  PL2124: {
    title: "A ROLLBACK does not reach the caller's work",
    examples: [
      {
        from: 'oracle',
        given: ORACLE_TABLES,
        before: `
CREATE PROCEDURE give_up AUTHID DEFINER IS
BEGIN
  ROLLBACK;
END;
/
BEGIN
  INSERT INTO log VALUES ('started');
  give_up;
END;`,
        postgres: `
CREATE PROCEDURE give_up() LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION 'given up';
END $$;

DO $$
BEGIN
  INSERT INTO log VALUES ('started');
  CALL give_up();
EXCEPTION WHEN raise_exception THEN
  NULL; -- The insert is undone.
END $$;`,
        trial: 'SELECT count(*) FROM log;',
        prints: '0',
      },
    ],
  },
  PL2125: {
    title: 'A ROLLBACK may undo more or fewer writes',
    examples: [
      {
        from: 'oracle',
        given: ORACLE_TABLES,
        before: `
CREATE PROCEDURE fill AUTHID DEFINER IS
BEGIN
  FOR i IN 1..9 LOOP
    INSERT INTO stock VALUES (i, 0);
    IF MOD(i, 3) = 0 THEN COMMIT; END IF;
  END LOOP;
EXCEPTION WHEN OTHERS THEN ROLLBACK;
END;`,
        mended: `
CREATE PROCEDURE fill AUTHID CURRENT_USER IS
BEGIN
  FOR i IN 1..9 LOOP
    INSERT INTO stock VALUES (i, 0);
    IF MOD(i, 3) = 0 THEN COMMIT; END IF;
  END LOOP;
EXCEPTION WHEN OTHERS THEN ROLLBACK;
END;`,
      },
    ],
  },
  PL2126: {
    title: "A ROLLBACK may fail inside the application's transaction",
    examples: [
      {
        from: 'oracle',
        given: ORACLE_TABLES,
        before: `
CREATE PROCEDURE restock IS
BEGIN
  INSERT INTO stock VALUES (1, 10);
EXCEPTION WHEN OTHERS THEN ROLLBACK;
END;`,
        mended: `
CREATE PROCEDURE restock IS
BEGIN
  SAVEPOINT before_restock;
  INSERT INTO stock VALUES (1, 10);
EXCEPTION WHEN OTHERS THEN ROLLBACK TO before_restock;
END;`,
      },
    ],
  },
  PL3401: {
    title: 'Code after RAISERROR no longer runs',
    examples: [
      {
        from: 'tsql',
        given: TABLES,
        before: `
CREATE PROCEDURE Audit AS
RAISERROR('Stock is low', 16, 1)
INSERT Log VALUES ('audited')
SELECT Note FROM Log`,
        postgres: `
CREATE PROCEDURE audit() LANGUAGE plpgsql AS $$
BEGIN
  RAISE WARNING 'Stock is low';
  INSERT INTO log VALUES ('audited');
END $$;`,
        trial: 'CALL audit(); SELECT note FROM log;',
        prints: 'Stock is low\naudited',
      },
    ],
  },
};
