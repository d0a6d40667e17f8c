// What a release wrote still opens. Each folder of test/released was written by the release that brought its format.
import { cpSync, readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { translate } from '../dist/index.js';
import { useWorkspace } from './workspace.js';

const { path, plport, read, save } = useWorkspace();

beforeEach(() => cpSync('test/released/format-1', path('.'), { recursive: true }));

test('the configuration and the overrides hold, and the manifest tells an edited file from the others', () => {
  save('pg/remind.sql', `${read('pg/remind.sql')}-- mine\n`);
  expect(plport('convert').stderr).not.toMatch(/^plport:|: error /m);
  expect(read('pg/remind.sql')).toContain('-- mine');
  expect(read('pg/loans.sql')).toMatch(/loan_id[^]*p_days \* plport\.datediff/);
  expect(read('pg/deploy.sql')).toContain('search_path');
});

test('verify and script read a folder by its source map', () => {
  expect(plport('verify pg').stderr).toMatch(/5 objects on .* 0 failed/);
  expect(plport('script pg --part code')).toMatchObject({
    status: 0,
    stdout: expect.stringContaining('days_late'),
  });
});

test('a JSON report serves as a baseline', () => {
  const { status, stdout } = plport('report --baseline report.json --format json');
  expect(status).toBeLessThan(2);
  expect(JSON.parse(stdout)).toHaveProperty('progress');
});

test('each helper that a release had is still made for an override that names it', async () => {
  const names = readFileSync('test/released/helpers.txt', 'utf8').trim().split(/\s+/);
  save('all/names.sql', `SELECT '${names.map((name) => `plport.${name}`).join(' ')}'`);
  const { sql } = await translate('CREATE VIEW names AS SELECT 1 AS n', {
    from: 'tsql',
    overrides: path('all'),
  });
  const made = new Set(Array.from(sql.matchAll(/^CREATE [A-Z ]+ plport\.(\w+)/gm), ([, name]) => name));
  expect(names.filter((name) => !made.has(name))).toEqual([]);
});
