// The rules of sqlcmd and SQL*Plus for what is sent to the server.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { translate } from '../dist/index.js';
import { openDatabase } from './database.js';
import { useWorkspace } from './workspace.js';

const { plport, save, flattened } = useWorkspace();
let database;
beforeAll(async () => (database = await openDatabase()));
afterAll(() => database.close());

const say = (text) => `EXEC dbms_output.put_line(${text})\n`;

test.each([
  [
    'tsql',
    ':exit drops the batch in hand and all after it',
    'PRINT 1\nGO\nPRINT 2\n:exit\nPRINT 3\nGO',
    '1',
    'PL1014 PL1014',
  ],
  [
    'tsql',
    'EXIT with parentheses runs the batch and its query',
    'PRINT 1\nEXIT(SELECT 2)\nPRINT 3',
    '1\n2',
    'PL1014',
  ],
  ['tsql', 'QUIT needs no colon', 'PRINT 1\nGO\nquit\nPRINT 2', '1', 'PL1014'],
  [
    'tsql',
    ':reset clears only the batch in hand',
    ':setvar a 1\nPRINT $(a)\nGO\nPRINT $(a) + 1\n:reset\nPRINT 3',
    '1\n3',
    'PL1014',
  ],
  ['tsql', 'a column may be called Reset', 'SELECT\nreset\nFROM (SELECT 4 AS reset) t', '4', ''],
  ['tsql', 'a command in a string is text', "PRINT 'a\n:exit'", 'a\n:exit', ''],
  ['tsql', 'a command does not end its batch', 'DECLARE @a int = 2\n:setvar b "3"\nPRINT @a * $(b)', '6', ''],
  [
    'tsql',
    ':setvar with no value removes the variable',
    ":setvar a 1\n:setvar a\nPRINT '$(a)'",
    '$(a)',
    'PL1010',
  ],
  [
    'tsql',
    'NOEXEC skips batches until it is turned off',
    'SET NOEXEC ON\nGO\nPRINT 1\nGO\nSET NOEXEC OFF\nGO\nPRINT 2',
    '2',
    'PL1014 PL2301',
  ],
  ['tsql', 'stopping at an error is left to psql', ':on error exit\nPRINT 1', '1', 'PL2301'],
  [
    'oracle',
    'EXIT ends the script, but not within a block',
    `BEGIN\nLOOP\nEXIT;\nEND LOOP;\nEND;\n/\n${say(1)}exit success\n${say(2)}`,
    '1',
    'PL1014',
  ],
  ['oracle', 'a hyphen continues a command', say("'a' || -\n'b'") + 'PROMPT c -\nd', 'ab\nc  d', ''],
  [
    'oracle',
    'one SET changes several settings',
    `DEFINE b = x\nSET FEEDBACK OFF DEF OFF\n${say("'a&b'")}`,
    'a&b',
    '',
  ],
  [
    'oracle',
    'any character may mark a variable',
    `SET DEFINE '%'\nDEFINE b = x\n${say("'&b%b'")}`,
    '&bx',
    '',
  ],
  [
    'oracle',
    'the escape character is removed',
    `SET ESCAPE !\nDEFINE b = x\n${say("'!&b &b !!'")}`,
    '&b x !',
    '',
  ],
  [
    'oracle',
    'CONCAT names the character that ends a name',
    `SET CONCAT +\nDEFINE b = x\n${say("'&b+y &b.z'")}`,
    'xy x.z',
    '',
  ],
  [
    'oracle',
    'NEW_VALUE takes a constant',
    `COL t NEW_V tag\nSELECT 'v' || 2 AS t FROM dual;\n${say("'a &tag'")}`,
    'v2\na v2',
    '',
  ],
  [
    'oracle',
    'a block that a full stop ends is not run',
    `BEGIN dbms_output.put_line(1); END;\n.\n${say(2)}`,
    '2',
    'PL1014',
  ],
])('%s: %s', async (from, _, script, printed, codes) => {
  const { sql, diagnostics } = await translate(script, { from });
  expect(await database.run(sql)).toBe(`${printed}\n`);
  const found = diagnostics.filter(({ severity }) => severity !== 'note').map(({ code }) => code);
  expect(found.join(' ')).toBe(codes);
});

test('EXIT in an included script ends the one that includes it, and no other', async () => {
  save('db/a.sql', `${say(1)}@@inner\n${say(3)}`);
  save('db/b.sql', say(4));
  save('db/inner.sql', `${say(2)}EXIT ROLLBACK`);
  plport('convert db --from oracle --out pg');
  expect(await database.run(flattened('pg/deploy.sql'))).toBe('1\n2\n4\n');
});

test('an include under a condition runs only under it, and sees the variables of its batch', async () => {
  save('db/a.sql', 'DECLARE @n int = 7\nIF @n = 0\nBEGIN\n:r never.sql\nEND\n:r always.sql\nPRINT 9');
  save('db/always.sql', "-- shows it\nPRINT @n\nPRINT 'two\nlines'\n");
  save('db/never.sql', 'PRINT 0\nGO\n');
  expect(plport('convert db --from tsql --out pg').status).toBe(0);
  expect(await database.run(flattened('pg/deploy.sql'))).toBe('7\ntwo\nlines\n9\n');
});
