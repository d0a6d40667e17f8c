// Small programs, each named for one rule of its source system, with what that system prints for it.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { translate } from '../dist/index.js';
import { openDatabase } from './database.js';

/** Gives a function that declares a test. In Oracle, `say(x)` is short for `DBMS_OUTPUT.PUT_LINE(x)`. */
export function useRules(from) {
  let database;
  beforeAll(async () => (database = await openDatabase()));
  afterAll(() => database.close());
  return (name, source, ...lines) =>
    test(name, async () => {
      const { sql, diagnostics } = await translate(source.replaceAll('say(', 'DBMS_OUTPUT.PUT_LINE('), {
        from,
      });
      expect(diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
      expect((await database.run(sql)).split('\n').slice(0, -1)).toEqual(lines);
    });
}
