/** The decoded text of one input. */
export interface SourceFile {
  path: string;
  text: string;
  /** For text taken out of a string (dynamic SQL): where its diagnostics are reported. */
  origin?: Span;
}

/** A half-open range of UTF-16 offsets into a file's text. */
export interface Span {
  file: SourceFile;
  start: number;
  end: number;
}

export interface Position {
  /** Counted from 1, as is the column. */
  line: number;
  column: number;
}

const lineStartsByFile = new WeakMap<SourceFile, number[]>();

function lineStarts(file: SourceFile): number[] {
  let starts = lineStartsByFile.get(file);
  if (!starts) {
    starts = [0];
    for (let at = file.text.indexOf('\n'); at >= 0; at = file.text.indexOf('\n', at + 1)) starts.push(at + 1);
    lineStartsByFile.set(file, starts);
  }
  return starts;
}

export function positionAt(file: SourceFile, offset: number): Position {
  const starts = lineStarts(file);
  let low = 0;
  let high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((starts[middle] ?? 0) <= offset) low = middle;
    else high = middle - 1;
  }
  return { line: low + 1, column: offset - (starts[low] ?? 0) + 1 };
}

export function positionOf({ file, start }: Span): Position {
  return positionAt(file, start);
}

export function lastLineOf({ file, start, end }: Span): number {
  return positionAt(file, Math.max(start, end - 1)).line;
}

export function lineText(file: SourceFile, line: number): string {
  const starts = lineStarts(file);
  return file.text.slice(starts[line - 1], starts[line]).trimEnd();
}

export function textOf(span: Span): string {
  return span.file.text.slice(span.start, span.end);
}

/** The place in a user's file that a span stands for. */
export function userSpan(span: Span): Span {
  return span.file.origin ? userSpan(span.file.origin) : span;
}

const EXCERPT_LENGTH = 60;

/** The start of a span's text on one line, to quote in a message. */
export function excerptOf(span: Span): string {
  const text = textOf({ ...span, end: Math.min(span.end, span.start + EXCERPT_LENGTH * 8) }).replace(
    /\s+/g,
    ' ',
  );
  return text.length > EXCERPT_LENGTH ? `${text.slice(0, EXCERPT_LENGTH)}...` : text;
}

/** Tells the place of a node from all others of the input, as plain data. */
export function spanKey({ file, start }: Span): string {
  return `${file.origin ? spanKey(file.origin) : file.path}:${start}`;
}
