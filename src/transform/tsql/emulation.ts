/** The habits of SQL Server that a user may give up for plainer code. */
import * as plain from '../../diagnostics/catalogue/plain.js';
import type { DiagnosticKind } from '../../diagnostics/diagnostic.js';
import { report, type Context } from '../shared/context.js';
import type { Emulation } from '../shared/conversion.js';

const NOTES: Record<Emulation, DiagnosticKind> = {
  trailingBlanks: plain.blanksCount,
  truncation: plain.textNotCut,
  smallRanges: plain.rangeNotChecked,
  overflowMarks: plain.overflowNotMarked,
  datetimeRounding: plain.datetimeNotRounded,
};

/** Ask only where the habit could show: the place is noted if it has been given up. */
export function emulates(habit: Emulation, context: Context): boolean {
  if (!context.project.options.givenUp.has(habit)) return true;
  report(context, NOTES[habit], context);
  return false;
}
