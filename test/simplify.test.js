// For each pass, a source and what it prints. The snapshot beside it shows the routine without the passes, and with them.
import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { translate } from '../dist/index.js';
import { openDatabase } from './database.js';
import { useWorkspace } from './workspace.js';

const { save, path, plport, read } = useWorkspace();
let database;
beforeAll(async () => (database = await openDatabase()));
afterAll(() => database.close());

async function converted(source, from, settings) {
  save('plport.config.json', settings);
  return translate(source, { from, config: path('plport.config.json') });
}

test.each(readdirSync('test/simplify').filter((name) => name.endsWith('.sql')))('%s', async (name) => {
  const source = readFileSync(`test/simplify/${name}`, 'utf8');
  const [stem, from] = name.split('.');
  const expected = Array.from(source.matchAll(/^-- prints: (.*\n)/gm), ([, line]) => line).join('');
  const shown = [];
  for (const simplify of [false, true]) {
    const { sql } = await converted(source, from, { simplify });
    expect(await database.run(sql)).toBe(expected);
    shown.push(/^CREATE OR REPLACE \w+ shown\w*\([^]*?\n\$\$;\n/m.exec(sql)[0]);
  }
  expect(shown[1]).not.toBe(shown[0]);
  await expect(`-- Before\n${shown[0]}\n-- After\n${shown[1]}`).toMatchFileSnapshot(`simplify/${stem}.txt`);
});

describe('plain', () => {
  const SOURCE = `CREATE PROCEDURE Show @mode varchar(3), @n int, @exact datetime2 AS
DECLARE @small tinyint, @old datetime
IF @mode = 'A' PRINT 'same' ELSE PRINT 'other'
PRINT LEN(@mode + '.')
PRINT CAST(@n AS varchar(2))
SET @old = @exact
PRINT DATEPART(ms, @old)
BEGIN TRY SET @small = @n PRINT @small END TRY BEGIN CATCH PRINT 'overflow' END CATCH
GO
EXEC Show 'a    ', 300, '2020-01-01 00:00:00.005'`;
  const EXACT = ['same', '4', '*', '7', 'overflow'];
  const printed = async (settings) =>
    (await database.run((await converted(SOURCE, 'tsql', settings)).sql)).trim().split('\n');

  test.each([
    ['trailingBlanks', 0, 'other', 'PL3500'],
    ['truncation', 1, '6', 'PL3501'],
    ['overflowMarks', 2, '300', 'PL3503'],
    ['datetimeRounding', 3, '5', 'PL3504'],
    ['smallRanges', 4, '300', 'PL3502'],
  ])('giving up %s changes only that, and is noted', async (part, line, shown, code) => {
    const settings = { emulate: { [part]: false } };
    expect(await printed(settings)).toEqual(EXACT.with(line, shown));
    const { diagnostics } = await converted(SOURCE, 'tsql', settings);
    expect(new Set(diagnostics.map((each) => each.code))).toEqual(new Set([code]));
  });

  test('it gives up all but what is asked for, and case stays exact', async () => {
    expect(await printed({})).toEqual(EXACT);
    expect(await printed({ plain: true, emulate: { trailingBlanks: true } })).toEqual([
      'same',
      '6',
      '300',
      '5',
      '300',
    ]);
    const { sql } = await translate("DECLARE @a varchar(9) = 'a' IF @a + 'b' = 'AB' PRINT 'same'", {
      from: 'tsql',
      plain: true,
    });
    expect(await database.run(sql)).toBe('same\n');
  });

  test('the report has one cause for each part, with its places', () => {
    save('show.sql', SOURCE);
    expect(plport('report show.sql --from tsql --plain -o report.json').status).toBe(0);
    const { causes, findings } = JSON.parse(read('report.json'));
    expect(causes.map(({ code }) => code).sort()).toEqual(['PL3500', 'PL3501', 'PL3502', 'PL3503', 'PL3504']);
    expect(findings.find(({ code }) => code === 'PL3503').line).toBe(5);
  });
});

describe('repeated warnings', () => {
  const SOURCE = `BEGIN TRY PRINT 1 END TRY BEGIN CATCH\n${'PRINT ERROR_LINE()\n'.repeat(9)}END CATCH`;

  test('a terminal shows three and counts the rest, and a pipe or --verbose gets all', () => {
    save('a.sql', SOURCE);
    save('terminal.cjs', 'process.stderr.isTTY = true;');
    const terminal = { NODE_OPTIONS: '--require ./terminal.cjs', NO_COLOR: '1' };
    const shown = (flags, variables) => plport(`translate a.sql --from tsql${flags}`, '', variables).stderr;
    expect(shown('', terminal).match(/^a\.sql:/gm)).toHaveLength(3);
    expect(shown('', terminal)).toContain('warning PL3604: 6 more in 1 file');
    expect(shown(' --verbose', terminal).match(/^a\.sql:/gm)).toHaveLength(9);
    expect(shown('').match(/^a\.sql:/gm)).toHaveLength(9);
  });

  test('PL2202 in a configuration covers each difference', async () => {
    expect((await converted(SOURCE, 'tsql', { silence: ['PL2202'] })).diagnostics).toEqual([]);
    save('a.sql', SOURCE);
    save('plport.config.json', { report: { effortMinutes: { PL2202: 77 } } });
    plport('report a.sql --from tsql -o report.json');
    expect(JSON.parse(read('report.json')).causes).toMatchObject([{ code: 'PL3604', firstMinutes: 77 }]);
  });
});
