import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { useWorkspace } from './workspace.js';

const { path, has, list, plport, read, save } = useWorkspace();
const CONVERT = 'convert db --out pg --from tsql';
const checksum = (text) => createHash('sha256').update(text).digest('hex');

beforeEach(() => {
  save('db/tables/counts.sql', 'CREATE TABLE counts (n int)');
  save('db/views/big.sql', 'CREATE VIEW big AS SELECT n FROM counts');
});

test('gives the same bytes in another place, and leaves unchanged files alone', () => {
  plport(CONVERT);
  cpSync(path('db'), path('copy/db'), { recursive: true });
  plport('convert copy/db --out copy/pg --from tsql');
  const files = list('pg').filter((name) => name.includes('.'));
  expect(files).toEqual(expect.arrayContaining(['tables/counts.sql', 'views/big.sql']));
  for (const name of files) expect(read(`copy/pg/${name}`), name).toBe(read(`pg/${name}`));

  const { ino } = statSync(path('pg/views/big.sql'));
  expect(plport(CONVERT).status).toBe(0);
  expect(statSync(path('pg/views/big.sql')).ino).toBe(ino);
});

test('keeps an edit, offers the new conversion once the source changes, and takes its deletion for a merge', () => {
  plport(CONVERT);
  save('pg/tables/counts.sql', '-- mine');
  expect(plport(`${CONVERT} --verbose`)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('PL1040'),
  });
  expect(has('pg/tables/counts.sql.new')).toBe(false);

  save('db/tables/counts.sql', 'CREATE TABLE counts (n bigint)');
  for (let run = 0; run < 2; run++)
    expect(plport(CONVERT)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('its source has changed'),
    });
  expect(read('pg/tables/counts.sql.new')).toContain('bigint');

  rmSync(path('pg/tables/counts.sql.new'));
  expect(plport(CONVERT).status).toBe(0);
  expect([read('pg/tables/counts.sql'), has('pg/tables/counts.sql.new')]).toEqual(['-- mine', false]);
});

test('says when only the conversion has changed under an edit', () => {
  save('db/tables/counts.sql', 'CREATE TABLE counts (n varchar(5))');
  plport(CONVERT);
  save('pg/tables/counts.sql', '-- mine');
  expect(plport(`${CONVERT} --case-sensitive`).stderr).toContain('its source has not changed');
});

test('removes its own stale files and no others', () => {
  save('db/views/small.sql', 'CREATE VIEW small AS SELECT n FROM counts');
  plport(CONVERT);
  save('pg/notes.sql', '-- mine');
  save('pg/views/small.sql', '-- edited');
  rmSync(path('db/views'), { recursive: true });
  expect(plport(CONVERT).stderr).toContain('PL1042');
  expect(['views/big.sql', 'views/small.sql', 'notes.sql'].map((name) => has(`pg/${name}`))).toEqual([
    false,
    true,
    true,
  ]);
});

test('refuses to write over a stranger, over the input, or through a link', () => {
  save('pg/views/big.sql', '-- not from plport');
  expect(plport(CONVERT)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('plport did not write it'),
  });
  expect(list('pg')).toEqual(['views', 'views/big.sql']);
  expect(plport('convert db --out db --from tsql --force').stderr).toContain('would replace this input');

  rmSync(path('pg/views'), { recursive: true });
  mkdirSync(path('elsewhere'));
  symlinkSync(path('elsewhere'), path('pg/views'), 'junction');
  expect(plport(CONVERT).status).toBe(2);
  expect(list('elsewhere')).toEqual([]);
});

test('does not follow a manifest out of the folder', () => {
  save('precious.sql', 'kept');
  save('pg/plport-manifest.json', { version: 1, files: { '../precious.sql': checksum('kept') } });
  expect(plport(CONVERT).status).toBe(0);
  expect(has('precious.sql')).toBe(true);
});

test('opens a manifest that lists only files', () => {
  save('pg/tables/counts.sql', 'old');
  save('pg/views/big.sql', 'edited');
  save('pg/plport-manifest.json', {
    version: 1,
    files: { 'tables/counts.sql': checksum('old'), 'views/big.sql': checksum('old') },
  });
  expect(plport(CONVERT).stderr).toContain('its conversion has changed since');
  expect([read('pg/tables/counts.sql'), read('pg/views/big.sql')]).toEqual([
    expect.stringContaining('CREATE TABLE'),
    'edited',
  ]);
});

test('goes on after a run that was killed half way', () => {
  save('pg/tables/counts.sql', 'moved in');
  save('pg/.plport-staging/7', 'half written');
  save('pg/plport-manifest.json', {
    version: 1,
    files: { 'tables/counts.sql': checksum('old') },
    pending: { 'tables/counts.sql': checksum('moved in') },
  });
  expect(plport(CONVERT).status).toBe(0);
  expect([read('pg/tables/counts.sql'), has('pg/.plport-staging')]).toEqual([
    expect.stringContaining('CREATE TABLE'),
    false,
  ]);
});

test('--check writes nothing, and tells by its exit code', () => {
  expect(plport(`${CONVERT} --check`).status).toBe(1);
  expect(has('pg')).toBe(false);
  plport(CONVERT);
  expect(plport(`${CONVERT} --check`).status).toBe(0);
  save('db/views/big.sql', 'CREATE VIEW big AS SELECT n + 1 AS n FROM counts');
  expect(plport(`${CONVERT} --check`)).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('big.sql'),
  });
});

test('--quiet prints errors only, and the summary says what to do next', () => {
  save('db/where.sql', 'CREATE TABLE places (g geography)');
  expect(plport(`${CONVERT} --quiet`)).toMatchObject({ status: 1, stderr: '' });
  expect(plport(CONVERT).stderr).toMatch(/1 warning.*\n(.*\n)?Next: .*plport verify pg/);
});

test('a kept edit keeps the helpers that it calls, and --check fails while its new conversion waits', () => {
  save('db/views/big.sql', "CREATE VIEW big AS SELECT DATEDIFF(day, '2020-01-01', GETDATE()) AS n");
  plport(CONVERT);
  save('pg/views/big.sql', `${read('pg/views/big.sql')}-- mine\n`);
  save('db/views/big.sql', 'CREATE VIEW big AS SELECT 1 AS n');
  plport(CONVERT);
  expect(read('pg/plport-runtime.sql')).toContain('FUNCTION plport.server_time');
  expect(plport(`${CONVERT} --check`).status).toBe(1);
  rmSync(path('pg/views/big.sql.new'));
  plport(CONVERT);
  expect(plport(`${CONVERT} --check`).status).toBe(0);
});
