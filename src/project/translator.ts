/** Converts an application's statements, each on its own, against one schema. */
import { dollarReadAsMarker, markersReordered } from '../diagnostics/catalogue/application.js';
import { diagnose, type Diagnostic } from '../diagnostics/diagnostic.js';
import { lineText, type SourceFile } from '../diagnostics/span.js';
import { markedText } from '../input/bind-markers.js';
import { sourceFromText } from '../input/decode.js';
import { detectDialects } from '../input/dialect.js';
import { Reader } from '../input/files.js';
import { programOf } from '../input/includes.js';
import { causeOf, isStackOverflow, PlportError } from '../input/problems.js';
import { printStatement } from '../postgres/print/index.js';
import { withPrintSettings } from '../postgres/print/settings.js';
import type { Dialect } from '../syntax/common.js';
import { contains } from '../syntax/walk.js';
import { BIND_STYLES, bindList, withMarkers, type Bind, type BindStyle } from './binds.js';
import { openSchema } from './dialects.js';
import { itemOf } from './order/dependencies.js';
import { nothingToConvert } from './pipeline.js';
import { preludeFor } from './prelude.js';
import { printSettingsOf, settingsOf, transformOptionsOf, type Options, type Settings } from './settings.js';

export interface StatementOptions {
  /** How the converted statement spells its markers: as the source does, as `$1`, or as `?`. */
  binds?: BindStyle;
  /** What diagnostics call the input. */
  fileName?: string;
}

export interface StatementTranslation {
  /** The statement alone, as a driver takes it. */
  sql: string;
  /** The values to bind, in their order. */
  binds: Bind[];
  /** A script for psql that makes the helpers and extensions which it needs. Empty if it needs none. */
  runtime: string;
  diagnostics: Diagnostic[];
}

export interface Translator {
  /** Throws a `PlportError` when the text is empty or binary. */
  translate: (statement: string, options?: StatementOptions) => StatementTranslation;
}

/** Nothing for a text that is a script, unless a style of markers is asked for. */
type Translate = (file: SourceFile, style: BindStyle | undefined) => StatementTranslation | undefined;

export function checkBindStyle(style: BindStyle | undefined): void {
  if (style !== undefined && !BIND_STYLES.includes(style))
    throw new PlportError(`unknown style of markers "${style}": use ${BIND_STYLES.join(', ')}`);
}

/** `sample` helps to tell the dialect. */
export async function statementsAgainst(settings: Settings, sample?: SourceFile): Promise<Translate> {
  const reader = new Reader(settings);
  const files = await reader.readAll(settings.schema ?? [], false);
  const dialect: Dialect | undefined =
    settings.from ?? detectDialects(sample ? [...files, sample] : files)[0];
  if (!dialect) throw new PlportError('name the dialect with "from", or the definitions with "schema"');
  const program = programOf(files, dialect, { define: settings.define ?? {} });
  const printing = printSettingsOf(settings);
  const schema = await openSchema(
    dialect,
    Array.from(program.files.values(), ({ expanded }) => expanded),
    transformOptionsOf(settings),
  );
  // What is wrong with the schema is said once.
  let ofSchema = [...reader.diagnostics, ...program.diagnostics, ...schema.diagnostics];

  const translate: Translate = (original, style) => {
    const { file, respelled, isJdbcCall, restore, columnOf } = markedText(original, dialect);
    const { statements, markers, isPlain, diagnostics } = schema.convert(file, restore);
    const [first] = markers;
    const dollars = dialect === 'tsql' ? markers.filter(({ written }) => written.startsWith('$')) : [];
    if (style === undefined) {
      const numbers = new Set(dollars.map(({ written }) => Number(written.slice(1))));
      const mayBeMoney =
        !contains(statements, ({ kind }) => ['table', 'tableFunction', 'callProcedure'].includes(kind)) ||
        dollars.every(({ toldType }) => !toldType || ['money', 'decimal', 'float'].includes(toldType.kind));
      const isMoney =
        dollars.length > 0 && (mayBeMoney || [...numbers].some((each) => each < 1 || each > numbers.size));
      const isSure = isJdbcCall || (first !== undefined && respelled.some((marker) => /^[?#]/.test(marker)));
      if (!isSure && (!first || !isPlain || isMoney)) return undefined;
      if (dollars[0]) diagnostics.push(diagnose(dollarReadAsMarker, dollars[0].span, dollars[0].written));
    }
    const printed = statements.map((each, index) => {
      const isEnded =
        each.kind !== 'commentOnly' && statements.slice(index + 1).some(({ kind }) => kind !== 'commentOnly');
      return printStatement(each).replace(/\n$/, isEnded ? '\n' : '') + (isEnded ? ';' : '');
    });
    const { sql, binds, isReordered } = withMarkers(printed.join('\n'), markers, style ?? 'keep');
    if (isReordered && first && diagnostics.every(({ severity }) => severity !== 'error'))
      diagnostics.push(diagnose(markersReordered, first.span, bindList(binds)));
    const placed = diagnostics.map((each) => ({
      ...each,
      message: restore(each.message),
      column: isJdbcCall ? 1 : columnOf(each.line, each.column),
      sourceLine: lineText(original, each.line),
    }));
    const all = [...ofSchema, ...placed].filter(({ code }) => !settings.silence?.includes(code));
    ofSchema = [];
    const items = statements.map((each) => itemOf(each, 0));
    return { sql: restore(sql), binds, runtime: preludeFor(items, [], false), diagnostics: all };
  };
  return (file, style) => {
    try {
      return withPrintSettings(printing, () => translate(file, style));
    } catch (error) {
      // A script is converted in a thread with a deeper stack.
      if (style === undefined && isStackOverflow(error)) return undefined;
      throw new PlportError(`${file.path}: ${causeOf(error)}`, { cause: error });
    }
  };
}

/** Reads the schema once, for any number of an application's statements. */
export async function createTranslator(options: Options & StatementOptions = {}): Promise<Translator> {
  checkBindStyle(options.binds);
  const translate = await statementsAgainst(await settingsOf(options));
  return {
    translate(statement, { binds = options.binds ?? 'keep', fileName = options.fileName ?? '<input>' } = {}) {
      checkBindStyle(binds);
      const { file, diagnostics } = sourceFromText(fileName, statement);
      const translation = file && translate(file, binds);
      if (!translation) throw nothingToConvert(diagnostics);
      return translation;
    },
  };
}
