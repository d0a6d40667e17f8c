import { readdirSync, readFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { translate } from '../dist/index.js';
import { openDatabase } from './database.js';
import { useWorkspace } from './workspace.js';

const { save, path } = useWorkspace();
let database;
beforeAll(async () => (database = await openDatabase()));
afterAll(() => database.close());

describe.each(['tsql', 'oracle'])('%s', (from) => {
  const cases = readdirSync(`corpus/${from}`).filter((name) => name.endsWith('.out'));

  test.each(cases.map((name) => name.replace(/\.out$/, '')))('%s', async (name) => {
    const stem = `corpus/${from}/${name}`;
    const { sql, diagnostics } = await translate(readFileSync(`${stem}.sql`, 'utf8'), { from });
    expect(await database.run(sql)).toBe(readFileSync(`${stem}.out`, 'utf8'));

    save('plport.config.json', { simplify: false });
    const raw = await translate(readFileSync(`${stem}.sql`, 'utf8'), {
      from,
      config: path('plport.config.json'),
    });
    if (raw.sql !== sql) expect(await database.run(raw.sql)).toBe(readFileSync(`${stem}.out`, 'utf8'));
    const findings = diagnostics.map(({ line, severity, code }) => `-- line ${line}: ${severity} ${code}\n`);
    // The helpers are files of their own, and would only repeat here.
    const own = sql.replace(
      /^(SET client_encoding.*\n\n)?SET client_min_messages.*\nCREATE (EXTENSION|SCHEMA)[^]*?\nRESET .*\n+/,
      '$1',
    );
    await expect(findings.join('') + own).toMatchFileSnapshot(`../${stem}.pg.sql`);
  });
});

test('every helper loads', async () => {
  const names = ['shared', 'tsql', 'oracle'].flatMap((group) => readdirSync(`src/runtime/${group}`));
  save('own/names.sql', `SELECT '${names.map((name) => `plport.${name}`).join(' ')}'`);
  const { sql } = await translate('CREATE VIEW names AS SELECT 1 AS n', {
    from: 'tsql',
    overrides: path('own'),
  });
  expect(sql.match(/^CREATE .*plport\./gm).length).toBeGreaterThanOrEqual(names.length);
  expect(await database.run(sql)).not.toContain('ERROR');
});

test('a package that is converted apart gives its constants to code that has not seen it', async () => {
  const sources = [
    'CREATE PACKAGE limits AS most CONSTANT NUMBER := 7; END;',
    'BEGIN DBMS_OUTPUT.PUT_LINE(limits.most + 1); END;',
  ];
  const converted = await Promise.all(sources.map((source) => translate(source, { from: 'oracle' })));
  expect(await database.run(converted.map(({ sql }) => sql).join('\n'))).toBe('8\n');
  expect(converted[1].diagnostics.map(({ code }) => code)).toContain('PL2012');
});
