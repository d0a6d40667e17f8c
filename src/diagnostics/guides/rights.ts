import type { Guide } from './guide.js';

const PAY = 'CREATE TABLE Pay (Amount int);\nCREATE ROLE clerks;';

export const RIGHTS_GUIDES: Record<string, Guide> = {
  PL2320: {
    title: "A routine runs with its caller's rights",
    examples: [
      {
        from: 'tsql',
        given: PAY,
        situation: 'Move the static SQL to a routine of its own, which keeps the rights of its owner.',
        before: `
CREATE PROCEDURE Rise @check nvarchar(100) AS
EXEC (@check);
UPDATE Pay SET Amount = Amount + 1;
GO
GRANT EXECUTE ON Rise TO clerks;`,
        mended: `
CREATE PROCEDURE AddOne AS UPDATE Pay SET Amount = Amount + 1;
GO
CREATE PROCEDURE Rise @check nvarchar(100) AS
EXEC (@check);
EXEC AddOne;
GO
GRANT EXECUTE ON Rise TO clerks;
GRANT EXECUTE ON AddOne TO clerks;`,
      },
    ],
  },
  PL2321: {
    title: 'A grant brings another with it',
    examples: [
      {
        from: 'tsql',
        given: 'CREATE ROLE clerks;\nCREATE SEQUENCE Numbers;',
        before: `
CREATE TABLE Tickets (Id bigint DEFAULT NEXT VALUE FOR Numbers);
GRANT INSERT ON Tickets TO clerks;`,
        mended: `
CREATE TABLE Tickets (Id bigint IDENTITY);
GRANT INSERT ON Tickets TO clerks;`,
      },
    ],
  },
  PL2322: {
    title: 'PostgreSQL has no DENY',
    examples: [
      {
        from: 'tsql',
        given: PAY,
        before: 'DENY SELECT ON Pay TO clerks;',
        becomes: 'REVOKE SELECT ON pay FROM clerks;',
      },
    ],
  },
  PL2323: {
    title: 'Users need a login',
    examples: [
      {
        from: 'tsql',
        before: 'CREATE USER shop_app FOR LOGIN shop_app;',
        rows: 'CREATE ROLE shop_app;',
        postgres:
          '-- By an administrator. In psql, \\password shop_app then asks for the password.\nALTER ROLE shop_app LOGIN;',
        trial: "SELECT rolcanlogin FROM pg_roles WHERE rolname = 'shop_app';",
        prints: 't',
      },
    ],
  },
};
