/** One file that holds the page's script, its style and its data. The script draws all that is seen. */
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { Assessment } from '../index.js';
import type { Report } from '../model.js';
import { counted, figure } from '../wording.js';

/** `scripts/build.js` puts them beside the bundle. */
function asset(name: string): Promise<string> {
  return readFile(new URL(name, import.meta.url), 'utf8');
}

function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Only `</script` and `<!--` can end the element or change how it ends. */
function embedded(value: unknown): string {
  return JSON.stringify(value).replace(/<(?=[/!a-z])/gi, '\\u003c');
}

/** An item a line, which keeps the changes of a page that lives in version control small. */
function* inLines(report: Report): Generator<string> {
  let opening = '{';
  for (const [key, value] of Object.entries(report) as [string, unknown][]) {
    if (value === undefined) continue;
    yield `${opening}"${key}":`;
    yield* Array.isArray(value) ? ['[\n', ...separated(value, ',\n'), ']'] : [embedded(value)];
    opening = ',\n';
  }
  yield '}';
}

function separated(items: unknown[], separator: string): string[] {
  return items.map((item, index) => (index > 0 ? separator : '') + embedded(item));
}

/** The page of a large tree is too long for one string. */
function bytesOf(pieces: string[]): Buffer {
  const bytes = Buffer.alloc(pieces.reduce((sum, piece) => sum + Buffer.byteLength(piece), 0));
  let filled = 0;
  for (const piece of pieces) filled += bytes.write(piece, filled);
  return bytes;
}

function allowed(code: string): string {
  return `'sha256-${createHash('sha256').update(code).digest('base64')}'`;
}

export function holdsVerdicts(page: string): boolean {
  return page.includes('\n"postgresVersion":');
}

export async function html({ report, listings }: Assessment): Promise<Buffer> {
  const [script, style] = await Promise.all([asset('report-page.js'), asset('report-page.css')]);
  const { converted, objects } = report.totals;
  const head = `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; script-src ${allowed(script)}; style-src ${allowed(style)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="generator" content="plport ${report.plportVersion}">
<title>${escaped(report.title)}: migration report</title>
<link rel="icon" href="data:,">
<style>${style}</style>
</head>
<body>
<noscript>${figure(converted)} of ${counted(objects, 'object')} converted. The rest of this report needs JavaScript.</noscript>
<script type="application/json" id="report">`;
  return bytesOf([
    head,
    ...inLines(report),
    '</script>\n<script type="application/jsonl" id="listings">',
    ...separated(listings, '\n'),
    `</script>\n<script>${script}</script>\n</body>\n</html>\n`,
  ]);
}
