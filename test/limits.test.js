import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { LARGE_INPUTS } from '../bench/large-inputs.js';
import { translate } from '../dist/index.js';
import { openDatabase } from './database.js';
import { useWorkspace } from './workspace.js';

let database;
beforeAll(async () => (database = await openDatabase()));
afterAll(() => database.close());

const errorsOf = ({ diagnostics }) =>
  diagnostics.filter(({ severity }) => severity === 'error').map(({ code }) => code);

describe.each(['tsql', 'oracle'])('%s', (from) => {
  test.each([
    ['concatenation, 5,000 terms', 1, 5000],
    ['1,000 ELSE IFs', 1, 1000],
    ['500 dynamic statements and cursors', 0.2, 100],
    ['procedure, 20,000 lines', 0.1, 500],
  ])('%s', async (name, scale, printed) => {
    const { sql } = await translate(LARGE_INPUTS[from][name](scale), { from });
    expect(await database.run(sql)).toBe(`${printed}\n`);
  });

  test('a data script that is converted a part at a time keeps every row, and the line of a fault', async () => {
    const lines = LARGE_INPUTS[from]['data script, 200 MB'](0.006).split('\n');
    lines[5000] = lines[5000].replace('VALUES (', 'VALUES (,');
    const { sql, diagnostics } = await translate(lines.join('\n'), { from });
    expect(diagnostics.map(({ code, line }) => [code, line])).toEqual([['PL1100', 5001]]);
    expect((await database.run(sql)).split('\n').at(-2)).toBe(String(lines.length - 3));
  });

  test('refuses a unit that is too large or too deep, and converts the next', async () => {
    const end = from === 'tsql' ? '\nGO\n' : ' FROM dual;\n';
    const units = [
      `SELECT '${'x'.repeat(9 * 2 ** 20)}'`,
      `SELECT ${'('.repeat(100_000)}1${')'.repeat(100_000)}`,
      'SELECT 7',
    ];
    const result = await translate(units.join(end) + end, { from });
    expect(errorsOf(result)).toEqual(['PL1006', 'PL1101']);
    expect(await database.run(result.sql)).toMatch(/^(ERROR: .*\n){2}7\n$/);
  });
});

describe('the command', () => {
  const { save, plport, has } = useWorkspace();

  test('says so when the input does not fit in memory, and writes nothing', () => {
    save('large.sql', LARGE_INPUTS.tsql['procedure, 20,000 lines'](8));
    const { status, stderr } = plport('convert large.sql --from tsql --out out --quiet', '', {
      NODE_OPTIONS: '--max-old-space-size=48',
    });
    expect([status, has('out')]).toEqual([2, false]);
    expect(stderr).toMatch(/^plport: the input does not fit in memory.*\n$/);
  });
});
