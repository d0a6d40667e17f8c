import type { Guide } from './guide.js';

const ORDERS = 'CREATE TABLE dbo.Orders (Id int);\n';
const CAFE = Uint8Array.from("PRINT N'Caf\xe9'\n", (character) => character.charCodeAt(0));
const DEEPER_THAN_ANY_STACK = 40_000;
const SEED = 'PRINT GETDATE()\n';

export const INPUT_GUIDES: Record<string, Guide> = {
  PL1000: {
    title: 'A file cannot be read',
    examples: [
      {
        situation: 'A name is misspelt.',
        files: { 'orders.sql': ORDERS, 'seed.sql': SEED },
        command: 'plport convert ordres.sql seed.sql --out pg',
        remedy: 'plport convert orders.sql seed.sql --out pg',
      },
    ],
  },
  PL1001: {
    title: 'A file is empty',
    examples: [
      {
        situation: 'An export has left db/views.sql empty.',
        files: { 'db/orders.sql': ORDERS, 'db/views.sql': '' },
        command: 'plport convert db --out pg',
        remedy: 'plport convert db --exclude views.sql --out pg',
      },
    ],
  },
  PL1002: {
    title: 'A file is binary',
    examples: [
      {
        situation: 'shop.bak is a backup, and shop.sql was scripted from the restored database.',
        files: {
          'shop.bak': Uint8Array.of(84, 65, 80, 69, 0, 0, 0, 0, 1, 2, 0, 0, 0, 3, 4, 5),
          'shop.sql': ORDERS,
          'seed.sql': SEED,
        },
        command: 'plport convert shop.bak seed.sql --out pg',
        remedy: 'plport convert shop.sql seed.sql --out pg',
      },
    ],
  },
  PL1003: {
    title: 'The encoding of a file was guessed',
    examples: [
      {
        situation: 'An old editor saved the file.',
        files: { 'menu.sql': CAFE },
        command: 'plport convert menu.sql --out pg',
        remedy: 'plport convert menu.sql --encoding windows-1252 --out pg',
      },
    ],
  },
  PL1004: {
    title: 'Bytes do not fit the encoding',
    examples: [
      {
        files: { 'menu.sql': CAFE },
        command: 'plport convert menu.sql --encoding utf-8 --out pg',
        remedy: 'plport convert menu.sql --encoding windows-1252 --out pg',
      },
    ],
  },
  PL1005: {
    title: 'A folder holds no SQL files',
    examples: [
      {
        situation: 'The scripts in legacy/ end in .txt.',
        files: { 'db/orders.sql': ORDERS, 'legacy/seed.txt': SEED },
        command: 'plport convert db legacy --out pg',
        remedy: 'plport convert db legacy/seed.txt --out pg',
      },
    ],
  },
  PL1006: {
    title: 'A file or a statement is too large',
    examples: [
      {
        situation: 'db/rows.sql is a gigabyte of inserts, whose rows are better moved with COPY.',
        files: { 'db/orders.sql': ORDERS, 'db/rows.sql': { bytes: 2 ** 30 } },
        command: 'plport convert db --out pg',
        remedy: 'plport convert db --exclude rows.sql --out pg',
      },
    ],
  },
  PL1010: {
    title: 'A script variable has no value',
    examples: [
      {
        situation: "The script has PRINT '$(Region)'.",
        files: { 'setup.sql': "PRINT '$(Region)'\n" },
        command: 'plport convert setup.sql --out pg',
        remedy: 'plport convert setup.sql --define Region=EU --out pg',
      },
    ],
  },
  PL1011: {
    title: 'Includes form a cycle',
    examples: [
      {
        from: 'tsql',
        situation: 'The file is example.sql.',
        before: "PRINT 'installing'\n:r example.sql",
        mended: "PRINT 'installing'",
      },
    ],
  },
  PL1012: {
    title: 'A file is included a second time',
    examples: [
      {
        from: 'tsql',
        files: { 'refresh.sql': 'PRINT 1\n', 'refresh_again.sql': 'PRINT 1\n' },
        before: ':r refresh.sql\n:r refresh.sql',
        mended: ':r refresh.sql\n:r refresh_again.sql',
      },
    ],
  },
  PL1013: {
    title: 'A script variable is set by a query',
    examples: [
      {
        from: 'oracle',
        given: 'CREATE TABLE runs (id NUMBER);',
        before:
          "COLUMN last_id NEW_VALUE last_id\nSELECT MAX(id) last_id FROM runs;\nDELETE FROM runs WHERE id < '&last_id';",
        mended: 'DELETE FROM runs WHERE id < (SELECT MAX(id) FROM runs);',
      },
    ],
  },
  PL1014: {
    title: 'The source never runs a statement',
    examples: [
      {
        from: 'tsql',
        given: ORDERS,
        before: "PRINT 'done'\nGO\n:exit\nDROP TABLE dbo.Orders",
        becomes: '-- DROP TABLE dbo.Orders',
      },
    ],
  },
  PL1015: {
    title: 'A slash runs a statement a second time',
    examples: [
      {
        from: 'oracle',
        given: 'CREATE TABLE runs (id NUMBER);',
        before: 'INSERT INTO runs VALUES (1);\n/',
        mended: 'INSERT INTO runs VALUES (1);',
      },
    ],
  },
  PL1090: { title: 'plport failed on a file', examples: [] },
  PL1100: {
    title: 'Syntax errors',
    examples: [
      {
        from: 'tsql',
        given: ORDERS,
        before: 'SELECT Id, FROM dbo.Orders',
        mended: 'SELECT Id FROM dbo.Orders',
      },
    ],
  },
  PL1101: {
    title: 'Code is nested too deeply',
    examples: [
      {
        situation:
          'A generator has put 40,000 pairs of parentheses around one value in generated.sql, and flat.sql does without them.',
        files: {
          'generated.sql': `PRINT ${'('.repeat(DEEPER_THAN_ANY_STACK)}1${')'.repeat(DEEPER_THAN_ANY_STACK)}`,
          'flat.sql': 'PRINT 1',
        },
        command: 'plport convert generated.sql --from tsql --out pg',
        remedy: 'plport convert flat.sql --from tsql --out pg',
      },
    ],
  },
  PL1150: {
    title: 'One branch of conditional compilation was converted',
    examples: [
      {
        from: 'oracle',
        before: `
BEGIN
  $IF DBMS_DB_VERSION.VER_LE_11 $THEN
    DBMS_OUTPUT.PUT_LINE('old');
  $ELSE
    DBMS_OUTPUT.PUT_LINE('new');
  $END
END;`,
        becomes: "RAISE NOTICE 'new';",
      },
    ],
  },
  PL1151: {
    title: 'A compile-time condition was taken as false',
    examples: [
      {
        from: 'oracle',
        before: `
BEGIN
  $IF $$tracing $THEN DBMS_OUTPUT.PUT_LINE('start'); $END
  NULL;
END;`,
        mended: `
BEGIN
  $IF TRUE $THEN DBMS_OUTPUT.PUT_LINE('start'); $END
  NULL;
END;`,
      },
    ],
  },
};
