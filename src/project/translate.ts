import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { sourceFromBytes, sourceFromText } from '../input/decode.js';
import { readSources } from '../input/files.js';
import {
  checkOptions,
  convertFiles,
  nothingToConvert,
  printScript,
  SET_ENCODING,
  type Options,
} from './pipeline.js';
import { muted } from './quiet.js';

export interface TranslateOptions extends Options {
  /** What diagnostics call the input. */
  fileName?: string;
}

export interface Translation {
  /** A script for psql that holds the helpers that it needs. */
  sql: string;
  diagnostics: Diagnostic[];
}

/** Like `translate`, with the set-up and helpers apart from the converted statements. */
async function translateInParts(
  source: string | Uint8Array,
  options: TranslateOptions,
): Promise<{ prelude: string; body: string; diagnostics: Diagnostic[] }> {
  checkOptions(options);
  const { fileName = '<input>', encoding } = options;
  const decoded =
    typeof source === 'string'
      ? sourceFromText(fileName, source)
      : sourceFromBytes(fileName, source, encoding);
  if (!decoded.file) throw nothingToConvert(decoded.diagnostics);
  const assembly = await convertFiles(
    [decoded.file],
    await readSources(options.schema ?? [], encoding),
    options,
  );
  const diagnostics = [...decoded.diagnostics, ...assembly.diagnostics];
  const body = assembly.scripts
    .map(({ file, items }) => printScript(file, muted(items), diagnostics))
    .join('');
  return { prelude: assembly.prelude, body, diagnostics };
}

/**
 * Converts one script, given as text or as the bytes of a file.
 * Rejects with a `PlportError` when it is empty or binary, or its dialect is unclear.
 */
export async function translate(
  source: string | Uint8Array,
  options: TranslateOptions = {},
): Promise<Translation> {
  const { prelude, body, diagnostics } = await translateInParts(source, options);
  const script = prelude === '' ? body : `${prelude}\n${body}`;
  return { sql: /\P{ASCII}/u.test(script) ? `${SET_ENCODING}\n${script}` : script, diagnostics };
}
