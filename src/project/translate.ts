import { unusedOverride } from '../diagnostics/catalogue/project.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { SourceFile } from '../diagnostics/span.js';
import { mayHoldMarkers } from '../input/bind-markers.js';
import { sourceFromBytes, sourceFromText } from '../input/decode.js';
import { convertInput, nothingToConvert, printScript, readInput, SET_ENCODING } from './pipeline.js';
import { settingsOf, type Options, type Settings } from './settings.js';
import { muted } from './suppress-notices.js';
import {
  checkBindStyle,
  statementsAgainst,
  type StatementOptions,
  type StatementTranslation,
} from './translator.js';
import { inWorkerIfNeeded } from './worker-thread.js';

export type TranslateOptions = Options & StatementOptions;

/** `binds` and `runtime` are given for an application's statement. */
export interface Translation extends Partial<Pick<StatementTranslation, 'binds' | 'runtime'>> {
  /** A script for psql that holds the helpers that it needs; or an application's statement alone. */
  sql: string;
  diagnostics: Diagnostic[];
}

export async function translateScript({
  file,
  settings,
}: {
  file: SourceFile;
  settings: Settings;
}): Promise<Translation> {
  const { prelude, scripts, grants, tests, diagnostics } = await convertInput(
    await readInput(file, settings),
    settings,
  );
  const body = scripts.map(({ items }) => printScript(file, muted(items), diagnostics, settings)).join('');
  // One script includes no other, so each suite has what it would include.
  const suites = (tests?.suites ?? []).map(({ statements: [opening, ...rest] }) =>
    [
      printScript(file, opening ? [opening] : [], diagnostics, settings),
      tests?.support,
      printScript(
        file,
        [
          ...(tests?.shared?.statements ?? []),
          ...rest.filter(({ kind, span }) => kind !== 'verbatim' || span),
        ],
        diagnostics,
        settings,
      ),
    ].join('\n'),
  );
  const script = [prelude, body, grants, ...suites].filter(Boolean).join('\n');
  return {
    sql: /\P{ASCII}/u.test(script) ? `${SET_ENCODING}\n${script}` : script,
    // The other overrides are for other scripts.
    diagnostics: diagnostics.filter(({ code }) => code !== unusedOverride.code),
  };
}

/**
 * Converts one script, or one statement with bind markers, given as text or as the bytes of a file.
 * Rejects with a `PlportError` when it is empty or binary, or its dialect is unclear.
 */
export async function translate(
  source: string | Uint8Array,
  options: TranslateOptions = {},
): Promise<Translation> {
  checkBindStyle(options.binds);
  const settings = await settingsOf(options);
  const { fileName = '<input>' } = options;
  const { file, diagnostics: decoding } =
    typeof source === 'string'
      ? sourceFromText(fileName, source)
      : sourceFromBytes(fileName, source, settings.encoding);
  if (!file) throw nothingToConvert(decoding);
  const translation =
    ((options.binds ?? mayHoldMarkers(file.text)) &&
      (await statementsAgainst(settings, file))(file, options.binds)) ||
    (await inWorkerIfNeeded(
      { name: 'translateScript', request: { file, settings }, inputBytes: file.text.length },
      translateScript,
    ));
  const kept = decoding.filter(({ code }) => !settings.silence?.includes(code));
  return { ...translation, diagnostics: [...kept, ...translation.diagnostics] };
}
