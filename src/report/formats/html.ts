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
    if (Array.isArray(value)) {
      yield '[\n';
      yield* separated(value, ',\n');
      yield ']';
    } else yield embedded(value);
    opening = ',\n';
  }
  yield '}';
}

function* separated(items: unknown[], separator: string): Generator<string> {
  for (const [index, item] of items.entries()) {
    if (index > 0) yield separator;
    yield embedded(item);
  }
}

const CHUNK_BYTES = 2 ** 22;
const MOST_BYTES_OF_A_CHARACTER = 3;

/** The page of a large tree is too long for one string, so each piece is encoded as it is made. */
function bytesOf(...parts: Iterable<string>[]): Buffer {
  const chunks: Buffer[] = [];
  let room = Buffer.alloc(0);
  let filled = 0;
  for (const part of parts) {
    for (const piece of part) {
      const needed = piece.length * MOST_BYTES_OF_A_CHARACTER;
      if (filled + needed > room.length) {
        chunks.push(room.subarray(0, filled));
        room = Buffer.allocUnsafe(Math.max(needed, CHUNK_BYTES));
        filled = 0;
      }
      filled += room.write(piece, filled);
    }
  }
  return Buffer.concat([...chunks, room.subarray(0, filled)]);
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
  return bytesOf(
    [head],
    inLines(report),
    ['</script>\n<script type="application/jsonl" id="listings">'],
    separated(listings, '\n'),
    [`</script>\n<script>${script}</script>\n</body>\n</html>\n`],
  );
}
