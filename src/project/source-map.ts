/** The file of an output folder that leads from converted lines back to the source. */
import { relative, sep } from 'node:path';
import { overridden } from '../diagnostics/catalogue/project.js';
import { unknownName } from '../diagnostics/catalogue/shared.js';
import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { lastLineOf, positionAt, userSpan, type SourceFile } from '../diagnostics/span.js';
import { afterBlanks } from '../postgres/read/tokens.js';
import { definedNames, type DefinedName } from './defined-names.js';
import { checksum } from './manifest.js';
import type { Printed, PrintedStatement } from './printed.js';

export const SOURCE_MAP_VERSION = 1;

export interface MappedSource {
  /** From the output folder, with forward slashes. */
  path: string;
  /** Of the decoded text. */
  checksum: string;
  defines: DefinedName[];
  /** The lines that name a column which the input does not define. */
  unknownColumns: number[];
  /** The line and the code of each warning and error, in a folder that has tests. */
  warnings?: [line: number, code: string][];
  /** The lines on which an object starts that an override replaces. */
  overridden?: number[];
}

/** From the converted line that is `offset` lines into its statement, to a stretch of the source. */
export type Mapping = [offset: number, line: number, column: number, lastLine: number];

/** A statement is found by its text, so that editing or moving the others around it does no harm. */
export type MappedStatement = [fingerprint: string, source: number, ...mappings: Mapping[]];

export interface SourceMap {
  version: number;
  /** The `--encoding` that the sources were read with. */
  encoding?: string;
  /** The `--target` that they were converted for. Absent in a folder of a release that did not record it. */
  target?: number;
  sources: MappedSource[];
  /** By the path of each converted file. */
  files: Record<string, MappedStatement[]>;
}

export interface SourceMapInput {
  out: string;
  encoding?: string;
  target: number;
  sources: SourceFile[];
  diagnostics: Diagnostic[];
  keepsWarnings: boolean;
  files: Map<string, Printed>;
}

export function fingerprint(statement: string): string {
  return checksum(statement).slice(0, 12);
}

function mapStatement(statement: PrintedStatement, indexes: Map<string, number>): MappedStatement[] {
  const mappings = new Map<number, Mapping>();
  let source: number | undefined;
  for (const origin of statement.origins) {
    const { file, start: opening, end } = userSpan(origin.span);
    // The span of a batch opens with the white space and the comments before its first statement.
    const code = afterBlanks(file.text, opening);
    const start = code < file.text.length ? code : opening;
    const { line, column } = positionAt(file, start);
    const [offset, index] = [origin.line - statement.line, indexes.get(file.path)];
    source ??= index;
    if (source === index) mappings.set(offset, [offset, line, column, lastLineOf({ file, start, end })]);
  }
  return source === undefined ? [] : [[fingerprint(statement.text), source, ...mappings.values()]];
}

/** An entry a line, which keeps the file small and its changes readable. */
function entryLines(entries: unknown[]): string {
  return `[${entries.map((entry) => `\n${JSON.stringify(entry)}`).join(',')}\n]`;
}

export function sourceMapText({
  out,
  encoding,
  target,
  sources,
  diagnostics,
  keepsWarnings,
  files,
}: SourceMapInput): string {
  const indexes = new Map(sources.map(({ path }, index) => [path, index]));
  const mapped = sources.map((file): MappedSource => ({
    path: relative(out, file.path).split(sep).join('/'),
    checksum: checksum(file.text),
    defines: definedNames(file),
    unknownColumns: [],
  }));
  for (const { code, severity, file, line } of diagnostics) {
    const source = mapped[indexes.get(file) ?? -1];
    if (source && keepsWarnings && severity !== 'note') (source.warnings ??= []).push([line, code]);
    if (source && code === unknownName.code) source.unknownColumns.push(line);
    if (source && code === overridden.code) (source.overridden ??= []).push(line);
  }
  const entries = Array.from(
    files,
    ([path, { statements }]) =>
      `${JSON.stringify(path)}:${entryLines(statements.flatMap((each) => mapStatement(each, indexes)))}`,
  );
  const heading = JSON.stringify({ version: SOURCE_MAP_VERSION, encoding, target }).slice(0, -1);
  return `${heading},\n"sources":${entryLines(mapped)},\n"files":{\n${entries.join(',\n')}\n}}\n`;
}
