import type { Guide } from './guide.js';

const CUSTOMERS = 'CREATE TABLE Customers (Id int, Email nvarchar(80), Balance int);';
const TRANSLATE = 'plport translate query.sql --from tsql --schema tables.sql';

/** The example of a statement, and of the same one mended. */
function pair(situation: string, query: string, mended: string, tables = CUSTOMERS): Guide['examples'] {
  const files = { 'tables.sql': tables, 'query.sql': query, 'mended.sql': mended };
  return [{ situation, files, command: TRANSLATE, remedy: TRANSLATE.replace('query', 'mended') }];
}

export const APPLICATION_GUIDES: Record<string, Guide> = {
  PL2700: {
    title: 'Bind values change their order',
    examples: pair(
      'TOP (?) becomes a LIMIT at the end. mended.sql has OFFSET 0 ROWS FETCH NEXT ? ROWS ONLY there.',
      'SELECT TOP (?) Id FROM Customers WHERE Email = ? ORDER BY Id',
      'SELECT Id FROM Customers WHERE Email = ? ORDER BY Id OFFSET 0 ROWS FETCH NEXT ? ROWS ONLY',
    ),
  },
  PL2701: {
    title: 'A bind marker has no known type',
    examples: pair(
      'query.sql has SELECT ? + ?, and mended.sql has CAST(? AS int) for the first.',
      'SELECT ? + ?',
      'SELECT CAST(? AS int) + ?',
    ),
  },
  PL2702: {
    title: 'Outputs come back as a row',
    examples: [
      {
        from: 'oracle',
        before: 'INSERT INTO orders (quantity) VALUES (:quantity) RETURNING id INTO :id',
        becomes: 'RETURNING id',
      },
    ],
  },
  PL2703: {
    title: 'Bind markers in procedural code',
    examples: pair(
      'query.sql tests with IF before it inserts. mended.sql has the test in the WHERE of the INSERT.',
      'IF NOT EXISTS (SELECT * FROM Customers WHERE Id = ?) INSERT Customers (Id) VALUES (?)',
      'INSERT Customers (Id) SELECT ? WHERE NOT EXISTS (SELECT * FROM Customers WHERE Id = ?)',
    ),
  },
  PL2704: {
    title: 'A name that keeps its spelling has two',
    examples: [
      {
        situation:
          'With the name style preserve, one table has the column ID and another Id. In mended.sql, both have Id.',
        files: {
          'plport.config.json': '{ "from": "tsql", "names": { "style": "preserve" } }',
          'tables.sql': 'CREATE TABLE Orders (Id int);\nCREATE TABLE Lines (ID int);',
          'mended.sql': 'CREATE TABLE Orders (Id int);\nCREATE TABLE Lines (Id int);',
        },
        command: 'plport translate tables.sql',
        remedy: 'plport translate mended.sql',
      },
    ],
  },
  PL2705: {
    title: 'A name in dynamic SQL does not follow the name style',
    examples: [
      {
        situation:
          'With the name style snake, empty.sql deletes from the table that a parameter names. mended.sql names the table.',
        files: {
          'plport.config.json': '{ "from": "tsql", "names": { "style": "snake" } }',
          'empty.sql': "CREATE PROCEDURE Empty @Name sysname AS EXEC ('DELETE ' + @Name)",
          'mended.sql': 'CREATE PROCEDURE Empty AS DELETE OrderLine',
        },
        command: 'plport translate empty.sql',
        remedy: 'plport translate mended.sql',
      },
    ],
  },
  PL3700: {
    title: 'A dollar sign and a number are read as a bind marker',
    examples: pair(
      'query.sql has Balance > $1, and mended.sql has $1.00.',
      'SELECT Id FROM Customers WHERE Balance > $1',
      'SELECT Id FROM Customers WHERE Balance > $1.00',
    ),
  },
};
