/* global axe, document, getComputedStyle, window */
import axeCore from 'axe-core';
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { hasBrowser, openBrowser } from './browser.js';
import { CLI } from './workspace.js';

const SERVER = process.env.PLPORT_TEST_DATABASE;
const VIEWS = [
  'overview',
  'work?cause=PL2010',
  'objects',
  'object?id=procedure:sales.archive',
  'needs',
  'calls',
  'effort',
];

describe.skipIf(!hasBrowser)('the page', () => {
  let folder, browser, page;
  const [faults, requests] = [[], []];
  const write = (name, ...words) =>
    spawnSync(process.execPath, [CLI, 'report', ...words, '-o', join(folder, name)]);

  beforeAll(async () => {
    folder = mkdtempSync(join(tmpdir(), 'plport-'));
    write('old.json', 'test/report/shop');
    write(
      'shop.html',
      'test/report/shop',
      '--baseline',
      join(folder, 'old.json'),
      '--verify',
      ...(SERVER ? ['--database', SERVER] : []),
    );
    write('hostile.html', 'test/report/hostile.sql', '--title', '</title><i>Ours');
    write('bare.html', 'test/report/shop', '--omit-source');
    writeFileSync(
      join(folder, 'many.sql'),
      Array.from({ length: 150 }, (_, index) => `CREATE TABLE t${index} (n int);`).join('\n'),
    );
    write('many.html', join(folder, 'many.sql'), '--from', 'tsql');
    browser = await openBrowser();
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(folder, { recursive: true });
  });
  afterEach(async () => {
    await page.close();
    expect(faults.splice(0)).toEqual([]);
    expect(requests.splice(0).filter((url) => !/^file:.*\.html$/.test(url))).toEqual([]);
  });

  async function open(name, hash = '', options = {}) {
    page = await browser.newPage({ viewport: { width: 1280, height: 720 }, ...options });
    page.on('console', (message) => faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    page.on('request', (request) => requests.push(request.url()));
    await page.goto(pathToFileURL(join(folder, name)).href + hash);
  }

  const texts = (selector) => page.locator(selector).allTextContents();
  const names = () => texts('tbody td:first-child');
  const shown = (view) => page.locator(`.view-${view}`).waitFor();

  async function go(view) {
    await page.evaluate(
      (hash) =>
        new Promise((done) => {
          if (window.location.hash === hash) done();
          window.addEventListener('hashchange', done);
          window.location.hash = hash;
        }),
      `#${view}`,
    );
  }

  async function tabTo(text) {
    for (let presses = 0; presses < 60; presses++) {
      await page.keyboard.press('Tab');
      if (
        await page.evaluate(
          (wanted) =>
            (document.activeElement.labels?.[0] ?? document.activeElement).textContent.startsWith(wanted),
          text,
        )
      )
        return;
    }
    throw new Error(`Tab does not reach ${text}`);
  }

  test('answers on its first screen', async () => {
    await open('shop.html');
    expect(await texts('.tile strong')).toEqual(['45%', '36%', '6 objects', '3 routines', '2–7.5 hours']);
    const { y, height } = await page.locator('.tiles').boundingBox();
    expect(y + height).toBeLessThan(720);
    expect(await page.locator('main').textContent()).toContain('Newly in error: Sales.ShowLargest');
  });

  test('searches, filters and sorts, and its address restores that', async () => {
    await open('shop.html', '#objects');
    expect(await names()).toHaveLength(11);
    await page.getByLabel('Search').fill('bulk load');
    expect(await names()).toEqual(['Sales.LoadDaily', 'Sales.LoadWeekly']);
    await page.getByLabel('Search').fill('');
    await page.locator('select[name=schema]').selectOption('dbo');
    await page.locator('select[name=kind]').selectOption('procedure');
    await page.getByRole('button', { name: 'Object' }).click();
    await page.getByRole('button', { name: 'Object' }).click();
    expect(await names()).toEqual(['dbo.RunAny', 'dbo.ClearBaskets']);
    await page.reload();
    expect(await names()).toEqual(['dbo.RunAny', 'dbo.ClearBaskets']);
    expect(await page.locator('select[name=schema]').inputValue()).toBe('dbo');
  });

  test('leads from a chart to an object, with its diagnostic on its line and beside its result', async () => {
    await open('shop.html');
    await page.getByRole('link', { name: 'Not fully converted' }).click();
    await page.getByRole('link', { name: 'Sales.LoadDaily' }).click();
    await shown('object');
    const line = page.locator('.source .line.error');
    expect(await line.getAttribute('data-line')).toBe('15');
    expect(await texts('.line.error + .finding')).toEqual([
      expect.stringContaining('nothing that stands for BULK INSERT'),
    ]);
    expect(await texts('.source .line.error .sql-string')).toEqual(["'daily.csv'"]);
    const top = async (text) => (await page.locator('.line', { hasText: text }).boundingBox()).y;
    expect(await top("RAISE NOTICE 'loading'")).toBe(await top("PRINT 'loading'"));
    await page.getByRole('link', { name: 'Sales.Orders' }).click();
    await page.getByRole('heading', { name: 'Sales.Orders' }).waitFor();
    expect(await page.locator('dd').last().textContent()).toContain('Sales.LoadDaily');
    await page.goBack();
    await page.getByRole('heading', { name: 'Sales.LoadDaily' }).waitFor();
  });

  test('works by keyboard alone', async () => {
    await open('shop.html');
    await tabTo('Objects');
    await page.keyboard.press('Enter');
    await shown('objects');
    await tabTo('Search');
    await page.keyboard.type('weekly');
    await tabTo('Sales.LoadWeekly');
    await page.keyboard.press('Enter');
    await shown('object');
    expect(await texts(':focus')).toEqual(['Sales.LoadWeekly']);
    await tabTo('error PL2302');
    await page.keyboard.press('Enter');
    await shown('work');
    expect(await page.locator('details[open]').textContent()).toContain('COPY towns FROM');
    await page.keyboard.press('Enter');
    expect(await page.locator('details[open]').count()).toBe(0);
  });

  test.each([
    ['light', 'rgb(244, 246, 249)'],
    ['dark', 'rgb(16, 20, 27)'],
  ])('each view passes the checks of axe, contrast among them, in %s', async (colorScheme, background) => {
    await open('shop.html', '', { colorScheme });
    expect(await page.evaluate(() => getComputedStyle(document.body).backgroundColor)).toBe(background);
    await page.evaluate(axeCore.source);
    for (const view of VIEWS) {
      await go(view);
      const { violations } = await page.evaluate(() => axe.run());
      expect(
        violations.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
        view,
      ).toEqual([]);
    }
  });

  test('fits a narrow screen', async () => {
    await open('shop.html', '', { viewport: { width: 400, height: 700 } });
    for (const view of VIEWS) {
      await go(view);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), view).toBe(400);
    }
  });

  test('shows more rows on request, and prints every section and row', async () => {
    await open('many.html', '#objects', { colorScheme: 'dark' });
    expect(await names()).toHaveLength(100);
    await page.getByRole('button', { name: 'Show more' }).click();
    expect(await names()).toHaveLength(150);
    await go('overview');
    await page.evaluate(() =>
      window.addEventListener('beforeprint', () => {
        window.printed = [
          document.querySelectorAll('.view').length,
          document.querySelectorAll('.view-objects tbody tr').length,
        ];
      }),
    );
    expect((await page.pdf()).subarray(0, 4).toString()).toBe('%PDF');
    expect(await page.evaluate(() => window.printed)).toEqual([6, 150]);
    expect(await page.locator('.view').count()).toBe(1);
    await page.emulateMedia({ media: 'print' });
    expect(await page.locator('nav').isVisible()).toBe(false);
    expect(await page.evaluate(() => getComputedStyle(document.body).color)).toBe('rgb(27, 35, 48)');
  });

  test('keeps source text as text', async () => {
    await open('hostile.html', '#objects');
    expect(await names()).toContain("</script><script>document.title = 'run'</script>");
    await page.getByRole('link', { name: '=1+1' }).click();
    await shown('object');
    expect(await texts('.source .sql-comment')).toEqual([
      '-- <!-- <script> </SCRIPT> <img src=x onerror=alert(1)>',
    ]);
    for (const view of [
      'overview',
      'work?cause=PL2010',
      'needs',
      'calls?change=syntax',
      'object?id=<img src=x>&line="]',
      'objects?q=<i>&sort=constructor',
    ]) {
      await go(encodeURI(view));
      expect(await page.locator('img, i, main script').count(), view).toBe(0);
    }
    expect(await page.title()).toBe('</title><i>Ours: migration report');
  });

  test('gives the code that calls a routine from each driver', async () => {
    await open('shop.html', '#object?id=procedure:sales.listorders');
    expect(await texts('.drivers summary')).toEqual(['JDBC', 'node-postgres', 'psycopg', 'Npgsql']);
    await page.getByText('psycopg').click();
    expect(await page.locator('.drivers pre').first().textContent()).toContain('def call_sales_list_orders(');
  });

  test('of a large input is smaller than that input, and still shows the code of each object', async () => {
    const body = (index) =>
      `CREATE PROCEDURE p${index} AS\nPRINT ${index}\n${'-- a remark of some length\n'.repeat(300)}GO\n`;
    const source = Array.from({ length: 120 }, (_, index) => body(index)).join('');
    writeFileSync(join(folder, 'large.sql'), source);
    write('large.html', join(folder, 'large.sql'));
    expect(statSync(join(folder, 'large.html')).size).toBeLessThan(source.length);
    await open('large.html', '#object?id=procedure:p117');
    expect(await page.locator('main').textContent()).toContain("RAISE NOTICE '117'");
  });

  test('says so when it was not verified, and when the code is left out', async () => {
    await open('bare.html');
    expect((await texts('.tile strong')).slice(0, 2)).toEqual(['72%', 'Not run']);
    await go('object?id=procedure:sales.loaddaily');
    expect(await page.locator('main').textContent()).toMatch(
      /routines\.sql:15[^]*The code was left out of this report/,
    );
  });
});
