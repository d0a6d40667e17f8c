import type { Diagnostic } from '../../diagnostics/diagnostic.js';
import type { SourceFile } from '../../diagnostics/span.js';
import type * as pg from '../../postgres/tree/index.js';
import type { Script } from '../../syntax/index.js';

export const EXTENSIONS = ['pg_cron', 'orafce'] as const;
export type Extension = (typeof EXTENSIONS)[number];

export const EMULATIONS = [
  'trailingBlanks',
  'truncation',
  'smallRanges',
  'overflowMarks',
  'datetimeRounding',
] as const;
export type Emulation = (typeof EMULATIONS)[number];

export interface TransformOptions {
  /** Those that the server has, beyond PostgreSQL's own. */
  extensions: Extension[];
  /** T-SQL text becomes plain `varchar` and compares by case, instead of `citext`. */
  caseSensitive: boolean;
  /** The oldest major version of PostgreSQL that the output must run on. */
  target: number;
  /** Whose rights routines have. Absent: the owner's if the input grants anything, and else the caller's. */
  rights?: 'owner' | 'caller';
  /** T-SQL goes on after a write that fails outside `TRY`, as SQL Server does. */
  continueAfterErrors: boolean;
  /** Whether the passes of `simplify/` run. */
  simplify: boolean;
  /** The habits of SQL Server that converted code does not emulate. */
  givenUp: ReadonlySet<Emulation>;
  /** The routines that an override or an edited file defines in one form only. The names lack their underscores, which the name style may add. */
  handWritten: ReadonlySet<string>;
  /** Further schemas in which code finds what it does not qualify, such as those of extensions. */
  searchPath: string[];
  /** The schema that stands for the default one of each SQL Server database, by its lower-cased name. */
  databases: ReadonlyMap<string, string>;
  names: {
    style: 'lower' | 'snake' | 'preserve';
    resultColumns?: 'preserve';
    parameterPrefix: string;
    variablePrefix: string;
  };
  /** The PostgreSQL type for the columns of a source type, by that type's lower-cased name, with or without its sizes. */
  types: ReadonlyMap<string, string>;
  /** By the lower-cased, dotted name that the source calls. */
  functions: ReadonlyMap<string, FunctionMapping>;
  /** Told of each file as its conversion starts. */
  onFile?: () => void;
}

export interface FunctionMapping {
  name: string;
  returns?: 'text' | 'integer' | 'bigint' | 'numeric' | 'boolean' | 'date' | 'timestamp' | 'bytea' | 'uuid';
}

/** What a dialect's `transform` takes: every input at once, so that each sees the others' definitions. */
export interface TransformInput<Statement> {
  scripts: Script<Statement>[];
  /** Read for their definitions, and not converted. */
  schemaScripts: Script<Statement>[];
  /** The files that hold test code. */
  testFiles: ReadonlySet<SourceFile>;
  options: TransformOptions;
}

export interface ConvertedScript {
  file: SourceFile;
  /** In the source's order. */
  statements: pg.Statement[];
  /** The parser's and the transform's, by line. */
  diagnostics: Diagnostic[];
}
