// Random programs of writes, errors, handlers, calls and transactions leave the rows that the vendors' rules give.
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { translate } from '../dist/index.js';
import { openDatabase } from './database.js';
import { programOf } from './flows/programs.js';
import { trialOf } from './flows/trial.js';

import { useWorkspace } from './workspace.js';

const { save, path } = useWorkspace();
const SEEDS = Array.from({ length: 120 }, (_, index) => 5000 + index);

let database;
beforeAll(async () => (database = await openDatabase()));
afterAll(() => database.close());

describe.each(['tsql', 'oracle'])('%s', (dialect) => {
  test.each([true, false])(
    'a program leaves the right rows and state, or has a warning that says why not (simplify: %s)',
    async (simplify) => {
      save('plport.config.json', { simplify });
      let excused = 0;
      for (const seed of SEEDS) {
        const { source, expected, actual, excuses } = await trialOf(programOf(seed, dialect), database.run, {
          config: path('plport.config.json'),
        });
        if (excuses.length === 0) expect(actual, `seed ${seed}:\n${source}`).toEqual(expected);
        else if (JSON.stringify(actual) !== JSON.stringify(expected)) excused++;
      }
      expect(excused).toBeLessThanOrEqual(SEEDS.length * 0.03);
    },
    240_000,
  );
});

test('with continueAfterErrors, T-SQL goes on after a failed write and raises at the end', async () => {
  save('plport.config.json', '{ "continueAfterErrors": true }');
  const source = `CREATE TABLE Seat (Id int PRIMARY KEY)\nGO
CREATE PROCEDURE Fill AS INSERT Seat VALUES (1); INSERT Seat VALUES (1); INSERT Seat VALUES (2);\nGO
EXEC Fill\nGO\nSELECT SUM(Id) FROM Seat`;
  const { sql } = await translate(source, { from: 'tsql', config: path('plport.config.json') });
  expect(await database.run(sql)).toMatch(/^ERROR: duplicate key.*\n3\n$/);
});

test('the callers of an override call it by its own name', async () => {
  save(
    'overrides/refuse.sql',
    "CREATE PROCEDURE refuse() LANGUAGE plpgsql AS $$ BEGIN RAISE NOTICE 'by hand'; END $$;",
  );
  const source = `CREATE TABLE Seat (Id int)\nGO
CREATE PROCEDURE Refuse AS INSERT Seat VALUES (1); THROW 50001, 'no', 1;\nGO
BEGIN TRY EXEC Refuse END TRY BEGIN CATCH PRINT 'failed' END CATCH`;
  const { sql } = await translate(source, { from: 'tsql', overrides: path('overrides') });
  expect(await database.run(sql)).toBe('by hand\n');
});
