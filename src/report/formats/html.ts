/** One file that holds the page's script, its style and its data. The script draws all that is seen. */
import { deflateSync } from 'fflate';
import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import type { Assessment } from '../index.js';
import type { Report } from '../model.js';
import { LISTINGS_IN_PACK, MOST_PLAIN_LINES } from '../packing.js';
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

/** Node's own zlib gives other bytes on other processors, and `--check` compares them. */
function packed(items: unknown[]): string {
  return Buffer.from(deflateSync(Buffer.from(JSON.stringify(items)), { level: 2 })).toString('base64');
}

function inPacks(listings: unknown[]): string[] {
  return Array.from(
    { length: Math.ceil(listings.length / LISTINGS_IN_PACK) },
    (_, index) =>
      (index > 0 ? '\n' : '') +
      packed(listings.slice(index * LISTINGS_IN_PACK, (index + 1) * LISTINGS_IN_PACK)),
  );
}

/** An item a line, which keeps the changes of a page that lives in version control small. */
function* inLines(report: Report, packs: boolean): Generator<string> {
  let opening = '{';
  for (const [key, value] of Object.entries(report) as [string, unknown][]) {
    if (value === undefined) continue;
    yield `${opening}"${key}":`;
    if (!Array.isArray(value)) yield embedded(value);
    else yield* packs ? [`{"packed":"${packed(value)}"}`] : ['[\n', ...separated(value, ',\n'), ']'];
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
  const packs = report.totals.lines > MOST_PLAIN_LINES;
  return bytesOf([
    head,
    ...inLines(report, packs),
    '</script>\n<script type="application/jsonl" id="listings">',
    ...(packs ? inPacks(listings) : separated(listings, '\n')),
    `</script>\n<script>${script}</script>\n</body>\n</html>\n`,
  ]);
}
