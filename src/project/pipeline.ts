/** From decoded files to ordered statements: the part that all commands share. */
import type { Suite } from '../analyze/tests/model.js';
import type { TestCode } from '../analyze/tests/test-code.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { positionOf, userSpan, type SourceFile, type Span } from '../diagnostics/span.js';
import { DIALECTS } from '../input/dialect.js';
import { Reader } from '../input/files.js';
import { programOf, type Program } from '../input/includes.js';
import { PlportError } from '../input/problems.js';
import { printStatement, printStatements } from '../postgres/print/index.js';
import { withPrintSettings } from '../postgres/print/settings.js';
import type * as pg from '../postgres/tree/index.js';
import type { Dialect } from '../syntax/common.js';
import type { ConvertedScript } from '../transform/shared/conversion.js';
import { searchPathOf } from '../transform/shared/search-path.js';
import { withAtomicFunctions } from './atomic-functions.js';
import { loadDialect, type DialectInput } from './dialects.js';
import { failure } from './failure.js';
import { withGrants } from './grants/index.js';
import { itemOf } from './order/dependencies.js';
import { order, type OrderedScript } from './order/index.js';
import { handWrittenRoutines, readOverrides, withOverrides, type Override } from './overrides.js';
import { testFolderOf, type TestFolder } from './pgtap/files.js';
import { withoutTestCode } from './pgtap/split.js';
import { preludeFor, withoutRepeatedSchemas } from './prelude.js';
import { rivalDefinitions } from './rival-definitions.js';
import { printSettingsOf, transformOptionsOf, type Settings } from './settings.js';
import { muted } from './suppress-notices.js';

export interface Progress {
  stage: 'parsing' | 'converting' | 'printing';
  /** Counts files. */
  done: number;
  total: number;
}

/** The texts of the output files that were edited by hand, and stay. */
export interface Edits {
  production: string[];
  tests: string[];
}

export interface Input {
  /** What is to be converted, with the files that it includes. */
  program: Program;
  /** Read for their definitions alone. */
  schemaFiles: Set<SourceFile>;
  overrides: Override[];
  reader: Reader;
  keptEdits?: Edits;
}

export interface Assembly {
  prelude: string;
  /** In running order. A file that includes others may have several. */
  scripts: OrderedScript[];
  /** What must run last; empty when nothing must. */
  grants: string;
  tests?: TestFolder;
  /** The places of the test code. */
  testSpans: Span[];
  /** The source trees, by the files with their variables filled in. */
  trees: DialectInput['trees'];
  diagnostics: Diagnostic[];
  /** How many diagnostics the configuration has silenced. */
  silenced: number;
}

export const SET_ENCODING = "SET client_encoding = 'UTF8';\n";

const GRANTS_HEADING = `-- What the source's grants come to beyond the statements that stand in their places: rights on what was defined after
-- them, and on the functions and sequences that PostgreSQL checks behind a view or a table.

`;

/** The error for input that holds nothing to convert. */
export function nothingToConvert([first, ...others]: Diagnostic[]): PlportError {
  if (!first) return new PlportError('no input was named, or all of it is excluded');
  const more = others.length > 0 ? ' (and no other input can be used)' : '';
  return new PlportError(`${first.file}: ${first.message}${more}`);
}

/** `given` is the paths to read, or one script that is already read. That cannot include others. */
export async function readInput(given: string[] | SourceFile, settings: Settings): Promise<Input> {
  const reader = new Reader(settings);
  const overrides = await readOverrides(settings.overrides, reader);
  const files = Array.isArray(given) ? await reader.readAll(given) : [given];
  if (files.length === 0) throw nothingToConvert(reader.diagnostics);
  const schemaFiles = new Set(await reader.readAll(settings.schema ?? [], false));
  const read = (path: string): SourceFile | undefined => {
    const file = reader.readIncluded(path);
    return file && !schemaFiles.has(file) ? file : undefined;
  };
  const program = programOf([...files, ...schemaFiles], settings.from, {
    define: settings.define ?? {},
    read: Array.isArray(given) ? read : undefined,
  });
  return { program, schemaFiles, overrides, reader };
}

/** The statements of each part of the program. Where only comments follow a file's includes, it is not cut. */
function partsOf({ parts }: Program, scripts: Map<SourceFile, ConvertedScript>): ConvertedScript[] {
  const remaining = new Map(Array.from(scripts, ([file, { statements }]) => [file, statements]));
  const started = new Set<SourceFile>();
  return parts.flatMap(({ file, lastLine }) => {
    const statements = remaining.get(file);
    if (!statements) return [];
    const cut =
      lastLine === Infinity
        ? -1
        : statements.findIndex(({ span }) => span && positionOf(userSpan(span)).line > lastLine);
    const isWhole = cut < 0 || statements.slice(cut).every(({ kind }) => kind === 'commentOnly');
    const own = isWhole ? statements : statements.slice(0, cut);
    remaining.set(file, statements.slice(own.length));
    const isNeeded = own.length > 0 || !started.has(file);
    started.add(file);
    return isNeeded ? [{ file, statements: own, diagnostics: [] }] : [];
  });
}

export async function convertInput(
  { program, schemaFiles, overrides, reader, keptEdits = { production: [], tests: [] } }: Input,
  settings: Settings,
  onProgress?: (progress: Progress) => void,
): Promise<Assembly> {
  const counter = (stage: Progress['stage'], total: number): (() => void) => {
    let done = 0;
    return () => onProgress?.({ stage, done: done++, total });
  };
  const [onParse, onFile] = [
    counter('parsing', program.files.size),
    counter('converting', program.files.size - schemaFiles.size),
  ];
  const printing = printSettingsOf(settings);
  const converted = new Map<SourceFile, ConvertedScript>();
  const trees: Assembly['trees'] = new Map();
  const suites: (Suite & { dialect: Dialect })[] = [];
  const owners: TestCode['owners'] = new Map();
  for (const dialect of DIALECTS) {
    const own = [...program.files].filter(([, each]) => each.dialect === dialect);
    const expandedOf = (isSchema: boolean): SourceFile[] =>
      own.filter(([file]) => schemaFiles.has(file) === isSchema).map(([, { expanded }]) => expanded);
    if (expandedOf(false).length === 0) continue;
    const convert = await loadDialect(dialect);
    const input = {
      files: expandedOf(false),
      schemaFiles: expandedOf(true),
      options: {
        ...transformOptionsOf(settings, handWrittenRoutines(overrides, keptEdits.production)),
        onFile,
      },
      onParse,
      onTests: (found: TestCode): void => {
        suites.push(...found.suites.map((suite) => ({ ...suite, dialect })));
        found.owners.forEach((owner, unit) => owners.set(unit, owner));
      },
      trees,
    };
    for (const script of withPrintSettings(printing, () => convert(input)))
      converted.set(script.file, script);
  }

  return withPrintSettings(printing, () => {
    const all = [...program.files].flatMap(([file, { expanded }]) => {
      const script = converted.get(expanded);
      return script ? [{ ...script, file }] : [];
    });
    const own = withOverrides(
      all.filter(({ file }) => !schemaFiles.has(file)),
      overrides,
    );
    const split = withoutTestCode(
      own.scripts,
      owners,
      (file) => trees.get(program.files.get(file)?.expanded ?? file) ?? [],
    );
    const { scripts: ordered, diagnostics: ordering } = order(
      withoutRepeatedSchemas(partsOf(program, new Map(split.scripts.map((script) => [script.file, script])))),
    );
    const { scripts, closing, diagnostics: granting } = withGrants(withAtomicFunctions(ordered));
    const reported = [...own.scripts, ...all.filter(({ file }) => schemaFiles.has(file))].flatMap(
      (script) => script.diagnostics,
    );
    const rivals = rivalDefinitions(scripts, (file) =>
      program.included.has(file) ? undefined : reader.searches.get(file),
    );
    const found = [
      reader.diagnostics,
      program.diagnostics,
      reported,
      split.notes,
      ordering,
      rivals,
      granting,
      own.unused,
    ].flat();
    const diagnostics = found.filter(({ code }) => !settings.silence?.includes(code));
    const items = scripts.flatMap((script) => script.items);
    return {
      prelude: preludeFor(items, keptEdits.production),
      tests: testFolderOf(
        suites,
        split.tests,
        items.map(({ statement }) => statement),
        keptEdits.tests,
        searchPathOf(transformOptionsOf(settings)),
      ),
      testSpans: Array.from(owners.keys(), ({ span }) => span),
      scripts,
      grants:
        closing.length > 0
          ? GRANTS_HEADING + printStatements(muted(closing.map((each) => itemOf(each, 0))))
          : '',
      trees,
      diagnostics,
      silenced: found.length - diagnostics.length,
    };
  });
}

/** A statement that cannot be printed costs only itself; its diagnostic is appended to `diagnostics`. */
export function printScript(
  file: SourceFile,
  statements: pg.Statement[],
  diagnostics: Diagnostic[],
  settings: Settings,
): string {
  const printable = (statement: pg.Statement): pg.Statement => {
    try {
      printStatement(statement);
      return statement;
    } catch (error) {
      const failed = failure(file, error);
      diagnostics.push(failed.diagnostic);
      return { ...failed.statement, comments: statement.comments };
    }
  };
  return withPrintSettings(printSettingsOf(settings), () => {
    try {
      return printStatements(statements);
    } catch {
      return printStatements(statements.map(printable));
    }
  });
}
