import Ajv from 'ajv';
import { parse } from 'csv-parse/sync';
import MarkdownIt from 'markdown-it';
import { cpSync, readFileSync } from 'node:fs';
import { beforeEach, expect, test } from 'vitest';
import { z } from 'zod';
import { maskPasswords } from '../src/input/passwords.ts';
import { reportSchema } from '../src/report/model.ts';
import { useWorkspace } from './workspace.js';

const { plport, save, read, path } = useWorkspace();
const FORMATS = ['html', 'json', 'markdown', 'csv', 'sarif'];
const SARIF_SCHEMA = 'node_modules/@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json';
const SERVER = process.env.PLPORT_TEST_DATABASE;

beforeEach(() => cpSync('test/report', path('.'), { recursive: true }));

const rendered = (words) =>
  Object.fromEntries(FORMATS.map((format) => [format, plport(`report ${words} --format ${format}`).stdout]));

function faultsOf(text, schemaPath) {
  const ajv = new Ajv({ schemaId: 'auto', allErrors: true });
  ajv.addMetaSchema(JSON.parse(readFileSync('node_modules/ajv/lib/refs/json-schema-draft-04.json', 'utf8')));
  ajv.validate(JSON.parse(readFileSync(schemaPath, 'utf8')), JSON.parse(text));
  return ajv.errors ?? [];
}

test('the JSON Schema is current', async () => {
  await expect(
    `${JSON.stringify(z.toJSONSchema(reportSchema, { target: 'draft-7', reused: 'inline' }), null, 2)}\n`,
  ).toMatchFileSnapshot('../schemas/report.schema.json');
});

test('the JSON and the SARIF fit their schemas, and the totals agree in every format', () => {
  plport('report shop -o old.json');
  const { html, json, markdown, csv, sarif } = rendered(
    `shop billing hostile.sql --baseline old.json --verify${SERVER ? ` --database ${SERVER}` : ''}`,
  );
  expect(faultsOf(json, 'schemas/report.schema.json')).toEqual([]);
  expect(faultsOf(sarif, SARIF_SCHEMA)).toEqual([]);
  expect(faultsOf(sarif.replace('"level": "error"', '"level": "grave"'), SARIF_SCHEMA)).not.toEqual([]);

  const report = JSON.parse(json);
  const { objects, converted, verdicts, errors, warnings, notes } = report.totals;
  expect(objects).toBe(22);
  expect(JSON.parse(/id="report">([^]*?)<\/script>/.exec(html)[1])).toEqual(report);

  expect(markdown).toMatch(
    new RegExp(
      `\\| ${converted} of ${objects} .*\\| ${verdicts.verified} of ${objects} .*\\| ${objects - converted} \\|`,
    ),
  );
  expect(markdown).toContain(`${errors} errors, ${warnings} warnings and ${notes} notes`);

  const rows = parse(csv, { bom: true, columns: true });
  const sum = (column) => rows.reduce((total, row) => total + Number(row[column]), 0);
  expect([rows.length, sum('Errors'), sum('Warnings'), sum('Notes')]).toEqual([
    objects,
    errors,
    warnings,
    notes,
  ]);
  expect(rows.filter(({ Status }) => Status.startsWith('Converted'))).toHaveLength(converted);
  expect(rows.filter(({ Verification }) => Verification === 'Verified')).toHaveLength(verdicts.verified);
  // Each row is rounded to a whole minute.
  expect(Math.abs(sum('Estimated minutes') - report.effort.minutes)).toBeLessThan(objects / 2);

  const { results } = JSON.parse(sarif).runs[0];
  const levels = ['error', 'warning', 'note'].map(
    (wanted) => results.filter(({ level }) => level === wanted).length,
  );
  expect(levels).toEqual([errors, warnings, notes]);
  const [{ tool, results: scanned }] = JSON.parse(sarif).runs;
  // What GitHub's code scanning requires.
  expect(tool.driver.rules.filter(({ fullDescription }) => !fullDescription.text)).toEqual([]);
  expect(new Set(scanned.map((each) => each.partialFingerprints.primaryLocationLineHash)).size).toBe(
    scanned.length,
  );
}, 180_000);

test('SARIF names files from the working folder, and the format follows the extension', () => {
  save('my db/load #1.sql', "PRINT 1\n  BULK INSERT Towns FROM 'towns.csv'");
  save('plport.config.json', { input: ['my db'], from: 'tsql' });
  plport('report -o scan.sarif');
  expect(JSON.parse(read('scan.sarif')).runs[0].results[0].locations[0].physicalLocation).toMatchObject({
    artifactLocation: { uri: 'my%20db/load%20%231.sql' },
    region: { startLine: 2, startColumn: 3 },
  });
});

test('no name becomes markup in the Markdown', () => {
  const { stdout } = plport(
    'report hostile.sql --format markdown --title <u>@all</u>_[x](https://example.com)',
  );
  const page = new MarkdownIt({ html: true, linkify: true }).render(stdout);
  const tags = new Set(page.match(/(?<=<)\w+/g));
  expect([...tags].sort()).toEqual([
    'code',
    'em',
    'h2',
    'h3',
    'p',
    'table',
    'tbody',
    'td',
    'th',
    'thead',
    'tr',
  ]);
  expect(page).toContain('<code>`|&lt;i&gt;d&lt;/i&gt;</code>');
  expect(page.replace(/<code>.*?<\/code>/g, '')).not.toMatch(/@\w/);
});

test('the CSV has a mark and CRLF for Excel, and no formula', () => {
  const { stdout } = plport('report hostile.sql --format csv');
  expect(stdout).toMatch(/^\uFEFF"Object","Kind",.*\r\n/);
  const rows = parse(stdout, { bom: true });
  expect(rows.flat().filter((cell) => /^[=+\-@\t\r]/.test(cell))).toEqual([]);
  expect(rows.map(([name]) => name)).toEqual(expect.arrayContaining(["'=1+1", `'-2;+3,"Zoë"`]));
});

test('no format holds a password', () => {
  save(
    'secret/logins.sql',
    `:setvar AdminPassword "hush01"
CREATE LOGIN Ann WITH PASSWORD =
  N'hush02'
GO
ALTER LOGIN Ann WITH PASSWORD = '$(AdminPassword)' OLD_PASSWORD = 'hush03'
GO
CREATE PROCEDURE Link AS
DECLARE @Password varchar(6) = 'hush04', @More nvarchar(max)
EXEC ('CREATE LOGIN Bob WITH PASSWORD = ''hush05''' + @More)
SELECT * FROM OPENROWSET('SQLNCLI', 'Server=far;Uid=sa;Pwd=hush06;', 'SELECT 1')
SELECT PASSWORD 'hush07' 'x'`,
  );
  save(
    'secret/users.sql',
    `CONNECT scott/hush08@orcl
CREATE USER ann IDENTIFIED BY
  hush09;
CREATE DATABASE LINK far CONNECT TO bob IDENTIFIED BY "hush10" USING 'far';
GRANT CONNECT TO bob IDENTIFIED BY hush11;
CREATE OR REPLACE PROCEDURE reset IS
BEGIN
  EXECUTE IMMEDIATE 'ALTER USER ann IDENTIFIED BY hush12';
END;
/`,
  );
  const formats = rendered('secret');
  for (const format of FORMATS) expect(formats[format].match(/.{0,60}hush.{0,20}/gi), format).toBeNull();
  expect(formats.html).toContain("OLD_PASSWORD = '********'");
});

test.each([
  ["WITH PASSWORD = 'it''s; +odd'", "WITH PASSWORD = '********'"],
  ['WITH PASSWORD = 0x01AB HASHED', 'WITH PASSWORD = ******** HASHED'],
  ["-- WITH PASSWORD =\n--   'a'", "-- WITH PASSWORD =\n--   '********'"],
  ["IDENTIFIED BY VALUES 'S:AB;T:CD';", "IDENTIFIED BY VALUES '********';"],
  ['identified by fresh replace stale;', 'identified by ******** replace ********;'],
  ["EXEC sp_addlogin 'ann', 'word'", "EXEC sp_addlogin 'ann', '********'"],
  ['DEFINE pass = word', 'DEFINE pass = ********'],
  ["v_secret CONSTANT VARCHAR2(9) := 'word';", "v_secret CONSTANT VARCHAR2(9) := '********';"],
])('masks %s', (text, masked) => expect(maskPasswords(text)).toBe(masked));

test.each([
  "WHERE Password = @Given AND Hint = 'x'",
  "WHERE Password = '' AND Hint = ''",
  "'WITH PASSWORD = ''' + @Given + ''''",
  "'WITH PASSWORD = ' + QUOTENAME(@Given, '''')",
  "'IDENTIFIED BY ' || given || ' QUOTA'",
  "SELECT 'Enter a password ' + Name + '!'",
  'CONNECT BY PRIOR id/2 = parent',
])('leaves %s as it is', (text) => expect(maskPasswords(text)).toBe(text));

test('--omit-source leaves names and totals, and no code in any format', () => {
  save(
    'shop/private.sql',
    "CREATE PROCEDURE Price AS\n-- trade secret one\nSELECT Id FROM WHERE 'trade secret two'\nGO\nDECLARE @Trade_secret nvarchar(max) = HOST_NAME()\nEXEC (@Trade_secret)\nPRINT 1 'trade secret three'",
  );
  const formats = rendered('shop --omit-source');
  for (const format of FORMATS) expect(formats[format], format).not.toMatch(/trade.secret|daily\.csv/i);
  expect(formats.markdown).toContain('Sales.LoadDaily');
  const whole = plport('report shop --format json').stdout;
  expect(whole).toMatch(/trade secret/);
  expect(JSON.parse(formats.json).totals).toEqual(JSON.parse(whole).totals);
});
