import type * as Iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';
import { createRequire } from 'node:module';
import {
  binaryFile,
  emptyFile,
  guessedEncoding,
  undecodableBytes,
} from '../diagnostics/catalogue/project.js';
import { diagnose, type Diagnostic } from '../diagnostics/diagnostic.js';
import type { SourceFile } from '../diagnostics/span.js';
import { guessedCodePage } from './code-page.js';
import { diagnoseFile, PlportError } from './problems.js';

/** With no `file`, the one diagnostic says why there is nothing to convert. */
export interface Decoded {
  file?: SourceFile;
  diagnostics: Diagnostic[];
}

const BYTE_ORDER_MARKS: [string, number[]][] = [
  ['UTF-8', [0xef, 0xbb, 0xbf]],
  ['UTF-32LE', [0xff, 0xfe, 0, 0]],
  ['UTF-32BE', [0, 0, 0xfe, 0xff]],
  ['UTF-16LE', [0xff, 0xfe]],
  ['UTF-16BE', [0xfe, 0xff]],
];

const SAMPLE_LENGTH = 4096;

// Loaded on demand, since most input is UTF-8.
function iconv(): typeof Iconv {
  return createRequire(import.meta.url)('iconv-lite') as typeof Iconv;
}

export function checkEncoding(encoding: string | undefined): void {
  if (encoding !== undefined && !iconv().encodingExists(encoding)) {
    throw new PlportError(
      `unknown encoding "${String(encoding)}": use a name such as utf-8, windows-1251 or shift_jis`,
    );
  }
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  return BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, index) => bytes[index] === byte))?.[0];
}

/** SQL is mostly ASCII, so in UTF-16 every other byte tends to be zero. */
function unmarkedUtf16(bytes: Uint8Array): string | undefined {
  const sample = bytes.subarray(0, SAMPLE_LENGTH);
  if (!sample.includes(0)) return undefined;
  const zeros = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) * 6 <= sample.length || Math.min(even, odd) * 8 > Math.max(even, odd))
    return undefined;
  return odd > even ? 'UTF-16LE' : 'UTF-16BE';
}

function looksBinary(text: string): boolean {
  const sample = text.slice(0, SAMPLE_LENGTH);
  const controls = sample.match(/[^\P{Cc}\t\n\v\f\r\u0080-\u009f]/gu)?.length ?? 0;
  return controls * (sample.includes('\0') ? 200 : 20) > sample.length;
}

const PADDING = new Set(['\u001a', '\0', '\n', ' ']);

/** Old editors end a file with Ctrl-Z, and fixed-size exports pad it with zeros. */
function withoutEndMarks(text: string): string {
  let end = text.length;
  while (PADDING.has(text.charAt(end - 1))) end--;
  return text.slice(end).trim() === '' ? text : `${text.slice(0, end)}\n`;
}

/** Code that is copied from a page or a chat comes in a Markdown fence. Its two lines are left empty. */
function withoutFence(text: string): string {
  const opening = /^(\s*)```[\w/-]*[^\S\n]*(?=\n)/.exec(text);
  return opening ? (opening[1] ?? '') + text.slice(opening[0].length).replace(/```\s*$/, '') : text;
}

/** Checks text that is already decoded, and gives it plain line feeds. */
export function sourceFromText(path: string, raw: string): Decoded {
  // Files that were joined together carry their byte-order marks along.
  const text = withoutFence(withoutEndMarks(raw.replace(/\r\n?/g, '\n').replace(/^\uFEFF+/gm, '')));
  if (text.trim() === '')
    return { diagnostics: [diagnoseFile(raw.includes('\0') ? binaryFile : emptyFile, path)] };
  if (looksBinary(text)) return { diagnostics: [diagnoseFile(binaryFile, path)] };
  return { file: { path, text }, diagnostics: [] };
}

/** A byte-order mark overrules `encoding`, so that one option serves a tree of mixed files. */
export function sourceFromBytes(path: string, bytes: Uint8Array, encoding?: string): Decoded {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const known = markedEncoding(bytes) ?? encoding ?? unmarkedUtf16(bytes);
  if (/^utf-?8$/i.test(known ?? 'UTF-8') && isUtf8(buffer))
    return sourceFromText(path, buffer.toString('utf8'));

  const used = known ?? guessedCodePage(bytes);
  const decoded = sourceFromText(path, iconv().decode(buffer, used));
  const { file } = decoded;
  if (!file) return decoded;
  const start = file.text.search(known === undefined ? /\P{ASCII}/u : /\uFFFD/);
  if (start < 0) return decoded;
  const span = { file, start, end: start + 1 };
  return {
    file,
    diagnostics: [
      known === undefined ? diagnose(guessedEncoding, span, used) : diagnose(undecodableBytes, span, known),
    ],
  };
}
