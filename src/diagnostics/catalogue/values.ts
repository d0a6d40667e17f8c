import type { DiagnosticKind } from '../diagnostic.js';

export const typeAssumed: DiagnosticKind = {
  code: 'PL2030',
  severity: 'warning',
  message: 'the types in {0} are not known, so it was read as {1}',
  advice: 'Pass the definitions of its tables and functions with --schema.',
  effortMinutes: 2,
};

export const typeApproximated: DiagnosticKind = {
  code: 'PL2031',
  severity: 'warning',
  message: 'PostgreSQL has no type {0}; its values are kept as {1}',
  advice: '{2}',
  effortMinutes: 30,
};

export const resultDiffers: DiagnosticKind = {
  code: 'PL2032',
  severity: 'warning',
  message: '{0} may give another result: {1}',
  advice: 'Check the converted expression against values that matter to you.',
  effortMinutes: 10,
};
