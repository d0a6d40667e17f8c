import type { DiagnosticKind } from '../diagnostic.js';

/** The code that stands for all differences in a configuration. */
export const ANY_DIFFERENCE = 'PL2202';

export function difference(
  code: string,
  effortMinutes: number,
  message: string,
  advice: string,
): DiagnosticKind {
  return { code, family: ANY_DIFFERENCE, severity: 'warning', message, advice, effortMinutes };
}
