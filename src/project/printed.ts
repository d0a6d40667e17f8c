/** A converted file, as the source map and the survey read it. */
import { traceOrigins, type Origin } from '../postgres/print/origins.js';
import { countLineBreaks, splitScript } from '../postgres/read/script.js';

export interface PrintedStatement {
  text: string;
  line: number;
  lastLine: number;
  /** With those of the comments above it. */
  origins: Origin[];
}

export interface Printed {
  text: string;
  statements: PrintedStatement[];
}

export function printed(print: () => string): Printed {
  const { text, origins } = traceOrigins(print);
  let next = 0;
  const statements = splitScript(text).map((statement): PrintedStatement => {
    const [first, lastLine] = [next, statement.line + countLineBreaks(statement.text)];
    while ((origins[next]?.line ?? Infinity) <= lastLine) next++;
    return { text: statement.text, line: statement.line, lastLine, origins: origins.slice(first, next) };
  });
  return { text, statements };
}
