/** From decoded files to ordered text: the part that `translate` and `convert` share. */
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import type { SourceFile } from '../diagnostics/span.js';
import { checkEncoding } from '../input/decode.js';
import { detectDialects, DIALECTS } from '../input/dialect.js';
import type { Sources } from '../input/files.js';
import { PlportError } from '../input/problems.js';
import { printStatement, printStatements } from '../postgres/print/index.js';
import type * as pg from '../postgres/tree/index.js';
import type { Dialect } from '../syntax/index.js';
import type { ConvertedScript } from '../transform/shared/conversion.js';
import { convertDialect } from './dialects.js';
import { failure } from './failure.js';
import { order, type OrderedScript } from './order/index.js';
import { preludeFor, withoutRepeatedSchemas } from './prelude.js';

export interface Options {
  /** The dialect of the input. Detected when absent. */
  from?: Dialect;
  /** Files and folders that are read for their definitions, and not converted. */
  schema?: string[];
  /** Converts T-SQL text to `varchar`, which compares by case, instead of `citext`. */
  caseSensitive?: boolean;
  /** The encoding of input that has no byte-order mark. Detected when absent. */
  encoding?: string;
}

export interface Assembly {
  prelude: string;
  /** In running order. */
  scripts: OrderedScript[];
  diagnostics: Diagnostic[];
}

export const SET_ENCODING = "SET client_encoding = 'UTF8';\n";

export function checkOptions({ from, encoding }: Options): void {
  if (from !== undefined && !DIALECTS.includes(from))
    throw new PlportError(`unknown dialect "${from}": use tsql or oracle`);
  checkEncoding(encoding);
}

/** The error for input that holds nothing to convert. */
export function nothingToConvert([first, ...others]: Diagnostic[]): PlportError {
  if (!first) return new PlportError('no input was named');
  const more = others.length > 0 ? ' (and no other input can be used)' : '';
  return new PlportError(`${first.file}: ${first.message}${more}`);
}

export function assemble(converted: ConvertedScript[]): Assembly {
  const { scripts, diagnostics } = order(withoutRepeatedSchemas(converted));
  return { prelude: preludeFor(scripts.flatMap(({ items }) => items)), scripts, diagnostics };
}

export async function convertFiles(
  files: SourceFile[],
  schema: Sources,
  options: Options,
): Promise<Assembly> {
  const schemaFiles = schema.files.map(({ file }) => file);
  const all = [...files, ...schemaFiles];
  const detected = options.from ? [] : detectDialects(all);
  const dialects = new Map(all.map((file, index) => [file, options.from ?? detected[index]]));
  const byFile = new Map<SourceFile, ConvertedScript>();
  for (const dialect of DIALECTS) {
    const isOwn = (file: SourceFile): boolean => dialects.get(file) === dialect;
    if (!files.some(isOwn)) continue;
    const scripts = await convertDialect(dialect, {
      files: files.filter(isOwn),
      schemaFiles: schemaFiles.filter(isOwn),
      options: { caseSensitive: options.caseSensitive ?? false },
    });
    for (const script of scripts) byFile.set(script.file, script);
  }
  const assembly = assemble(files.flatMap((file) => byFile.get(file) ?? []));
  const reported = all.flatMap((file) => byFile.get(file)?.diagnostics ?? []);
  return { ...assembly, diagnostics: [...schema.diagnostics, ...reported, ...assembly.diagnostics] };
}

/** A statement that cannot be printed costs only itself; its diagnostic is appended to `diagnostics`. */
export function printScript(file: SourceFile, statements: pg.Statement[], diagnostics: Diagnostic[]): string {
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
  try {
    return printStatements(statements);
  } catch {
    return printStatements(statements.map(printable));
  }
}
