import type { Guide } from './guide.js';

const ORDERS = 'CREATE TABLE dbo.Orders (Id int, Total money);';

export const NAME_GUIDES: Record<string, Guide> = {
  PL2003: {
    title: 'A call has the wrong number of arguments',
    examples: [
      {
        from: 'tsql',
        before: "SELECT SUBSTRING('plport', 3, 4, 1)",
        mended: "SELECT SUBSTRING('plport', 3, 4)",
      },
    ],
  },
  PL2004: {
    title: 'Objects on another server',
    examples: [
      {
        from: 'oracle',
        situation: 'An administrator has made hq.rates a foreign table, with IMPORT FOREIGN SCHEMA.',
        given: 'CREATE TABLE hq.rates (rate NUMBER);',
        before: 'SELECT rate FROM rates@hq;',
        mended: 'SELECT rate FROM hq.rates;',
      },
    ],
  },
  PL2005: {
    title: 'Names in another database',
    examples: [
      {
        from: 'tsql',
        situation: 'The tables of the database Archive move to a schema of that name.',
        given: `${ORDERS} CREATE TABLE Archive.Orders (Id int);`,
        before: 'SELECT Id FROM Archive.dbo.Orders',
        mended: 'SELECT Id FROM Archive.Orders',
      },
    ],
  },
  PL2010: {
    title: 'Tables that the input does not define',
    examples: [
      {
        files: {
          'procedures/total.sql': 'CREATE PROCEDURE Totals AS SELECT Total FROM dbo.Orders',
          'tables/orders.sql': ORDERS,
        },
        command: 'plport convert procedures --from tsql --out pg',
        remedy: 'plport convert procedures --from tsql --schema tables --out pg',
      },
    ],
  },
  PL2011: {
    title: 'Columns or variables that the input does not define',
    examples: [
      {
        from: 'tsql',
        given: ORDERS,
        before: 'SELECT Totl FROM dbo.Orders',
        mended: 'SELECT Total FROM dbo.Orders',
      },
    ],
  },
  PL2012: {
    title: 'Routines that the input does not define',
    examples: [
      {
        files: {
          'seed.sql': 'SELECT dbo.VatRate()',
          'vat.sql': 'CREATE FUNCTION dbo.VatRate() RETURNS int AS BEGIN RETURN 20 END',
        },
        command: 'plport convert seed.sql --out pg',
        remedy: 'plport convert seed.sql vat.sql --out pg',
      },
    ],
  },
  PL2013: {
    title: 'Types that the input does not define',
    examples: [
      {
        from: 'tsql',
        before: 'CREATE TABLE Contacts (Mobile dbo.Phone);',
        mended: 'CREATE TYPE dbo.Phone FROM varchar(25);\nCREATE TABLE Contacts (Mobile dbo.Phone);',
      },
    ],
  },
  PL2020: {
    title: 'An object has a new name',
    examples: [{ from: 'tsql', before: 'CREATE TABLE Boxes (xmin int);', becomes: 'xmin_ integer' }],
  },
  PL2030: {
    title: 'The types of an expression were assumed',
    examples: [
      {
        from: 'tsql',
        before: 'SELECT Street + Town FROM Addresses',
        mended:
          'CREATE TABLE Addresses (Street varchar(80), Town varchar(80));\nSELECT Street + Town FROM Addresses',
      },
    ],
  },
  PL2200: {
    title: 'Names that are not declared',
    examples: [
      {
        from: 'tsql',
        before: 'CREATE PROCEDURE Show AS PRINT @Count',
        mended: 'CREATE PROCEDURE Show @Count int AS PRINT @Count',
      },
    ],
  },
  PL2006: {
    title: 'Two databases have an object of one name',
    examples: [
      {
        from: 'tsql',
        before: `
USE Live;
CREATE TABLE Orders (Id int);
GO
USE Archive;
CREATE TABLE Orders (Id int);`,
        becomes: 'CREATE TABLE live.orders',
      },
    ],
  },
  PL2007: {
    title: "An owner is taken for the scripts' own user",
    examples: [
      {
        from: 'oracle',
        given: 'CREATE TABLE orders (id NUMBER);',
        before: 'DELETE FROM archive.orders;',
        mended: 'CREATE TABLE archive.orders (id NUMBER);\nDELETE FROM archive.orders;',
      },
    ],
  },
};
