import type { DiagnosticKind } from '../diagnostic.js';

export const syntaxError: DiagnosticKind = {
  code: 'PL1100',
  severity: 'error',
  message: 'Syntax error: {0}.',
  advice:
    'Correct the statement and convert again. If the source database accepts it, check that --from names the right dialect, or port it by hand.',
  effortMinutes: 10,
};

export const nestedTooDeeply: DiagnosticKind = {
  code: 'PL1101',
  severity: 'error',
  message: 'This code is nested too deeply to be read.',
  advice: 'Split it into smaller statements, or remove the parentheses and blocks that it does not need.',
  effortMinutes: 30,
};
