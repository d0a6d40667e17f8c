/** Prints diagnostics, and sets the exit code by them. */
import pc from 'picocolors';
import { SEVERITIES, type Diagnostic, type Severity } from '../diagnostics/diagnostic.js';
import { counted } from '../report/wording.js';
import { groupBy } from '../syntax/group-by.js';
import type { VerifyDiagnostic } from '../verify/model.js';
import type { DisplayOptions } from './options.js';

export const EXIT_CODES = { converted: 0, needsAPerson: 1, couldNotRun: 2 };

const EXCERPT_WIDTH = 120;

const colors = pc.createColors(Boolean(process.stderr.isTTY) && pc.isColorSupported);
const SEVERITY_COLORS = { error: colors.red, warning: colors.yellow, note: colors.cyan };

/** The source line, cut to the part around the column, with a caret under that. */
function excerpt({ sourceLine, column }: Diagnostic): string[] {
  const indentation = Math.min(sourceLine.length - sourceLine.trimStart().length, column - 1);
  const start = column - indentation > EXCERPT_WIDTH ? column - 1 - EXCERPT_WIDTH / 2 : indentation;
  const opening = start > indentation ? '...' : '';
  const closing = sourceLine.length > start + EXCERPT_WIDTH ? '...' : '';
  const shown = sourceLine.slice(start, start + EXCERPT_WIDTH).replace(/\p{Cc}/gu, ' ');
  return [opening + shown + closing, `${' '.repeat(opening.length + column - 1 - start)}^`];
}

/** Where it differs from the diagnostic's own place. */
function convertedLine({ converted, file }: VerifyDiagnostic): string[] {
  if (!converted || converted.file === file) return [];
  const text = converted.text.trim().replace(/\p{Cc}/gu, ' ');
  const shown = text.length > EXCERPT_WIDTH ? `${text.slice(0, EXCERPT_WIDTH)}...` : text;
  return [`converted at ${converted.file}:${converted.line}: ${shown}`];
}

function format(diagnostic: VerifyDiagnostic): string {
  const { file, line, column, severity, code, message, advice, sourceLine } = diagnostic;
  const heading = `${file}:${line}:${column}: ${SEVERITY_COLORS[severity](`${severity} ${code}`)}: ${message}`;
  const lines = [...(sourceLine === '' ? [] : excerpt(diagnostic)), ...convertedLine(diagnostic)];
  if (lines.length === 0) return `${heading}. ${advice}\n`;
  return `${[heading, ...lines, colors.dim(advice)].join('\n    ')}\n`;
}

/** A URL that is typed in the wrong place gets quoted in the error about it. */
export function withoutPasswords(message: string): string {
  return message.replace(/(:\/+[^\s:/]*:).*@/g, '$1***@').replace(/(password=)[^\s&']+/gi, '$1***');
}

/** How often one cause is shown. */
const MOST_REPEATS = 3;

/** An error stops its own object, so each is shown. So is all that a program reads. */
function withRepeatsCounted(diagnostics: Diagnostic[]): string[] {
  if (!process.stderr.isTTY) return diagnostics.map(format);
  const causes = groupBy(
    diagnostics.filter(({ severity }) => severity !== 'error'),
    ({ code, advice }) => `${code} ${advice}`,
  );
  const repeats = [...causes.values()]
    .filter((each) => each.length > MOST_REPEATS + 1)
    .map((each) => each.slice(MOST_REPEATS));
  const hidden = new Set(repeats.flat());
  const counts = repeats.map((each) => {
    const { severity, code, message } = each[0] as Diagnostic;
    const files = counted(new Set(each.map(({ file }) => file)).size, 'file');
    return `${SEVERITY_COLORS[severity](`${severity} ${code}`)}: ${each.length} more in ${files}, such as: ${message} (--verbose shows them all)\n`;
  });
  return [...diagnostics.filter((each) => !hidden.has(each)).map(format), ...counts];
}

export function printFindings(diagnostics: Diagnostic[], { verbose, quiet }: DisplayOptions): void {
  const shown = diagnostics.filter(({ severity }) =>
    quiet ? severity === 'error' : verbose || severity !== 'note',
  );
  process.stderr.write((verbose ? shown.map(format) : withRepeatsCounted(shown)).join(''));
}

/** `outcome` opens the closing summary. */
export function reportFindings(
  diagnostics: Diagnostic[],
  { verbose, quiet }: DisplayOptions,
  outcome?: string,
  closing = '',
): void {
  const count = (severity: Severity): number =>
    diagnostics.filter((each) => each.severity === severity).length;
  const totals = SEVERITIES.filter((severity) => count(severity) > 0).map((severity) =>
    counted(count(severity), severity),
  );
  const hint = count('note') > 0 && !verbose ? ' (--verbose shows notes)' : '';
  const summary = [outcome, totals.length > 0 && `${totals.join(', ')}${hint}.`].filter(Boolean).join(' ');
  printFindings(diagnostics, { verbose, quiet });
  if (!quiet) process.stderr.write(summary && `${summary}${closing}\n`);
  process.exitCode ??= count('note') < diagnostics.length ? EXIT_CODES.needsAPerson : EXIT_CODES.converted;
}
