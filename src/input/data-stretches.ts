/** In a large file, runs of plain inserts are set aside, to be parsed a part at a time when they are converted. */
import { tooLarge } from '../diagnostics/catalogue/project.js';
import { diagnose, type Diagnostic } from '../diagnostics/diagnostic.js';
import { excerptOf, textOf, type SourceFile, type Span } from '../diagnostics/span.js';
import type { Unparsed } from '../syntax/common.js';

const LARGE_FILE = 2 ** 20;
export const STRETCH_LENGTH = 2 ** 16;
/** The trees of one unit are all held at once, and take some hundred times its size. */
export const MOST_UNIT_LENGTH = 8 * 2 ** 20;

export function isLarge({ text }: SourceFile): boolean {
  return text.length > LARGE_FILE;
}

/** The span that takes in the next one too, if that keeps it short. */
export function extended(stretch: Span | undefined, next: Span): Span | undefined {
  return stretch && next.end - stretch.start <= STRETCH_LENGTH ? { ...stretch, end: next.end } : undefined;
}

/** What stands for a unit that is over the limit; nothing for any other. */
export function refusedForSize(span: Span, diagnostics: Diagnostic[]): Unparsed | undefined {
  if (span.end - span.start <= MOST_UNIT_LENGTH) return undefined;
  const start = span.start + Math.max(textOf({ ...span, end: span.start + STRETCH_LENGTH }).search(/\S/), 0);
  const diagnostic = diagnose(
    tooLarge,
    { ...span, start },
    'this batch or statement',
    `${MOST_UNIT_LENGTH / 2 ** 20} MB`,
  );
  diagnostics.push(diagnostic);
  return {
    kind: 'unparsed',
    span: { ...span, start, end: start + excerptOf({ ...span, start }).length },
    message: diagnostic.message,
  };
}
