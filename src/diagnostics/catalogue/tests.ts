import type { DiagnosticKind } from '../diagnostic.js';

export const movedToTests: DiagnosticKind = {
  code: 'PL6000',
  severity: 'note',
  message: 'the test code of this file becomes pgTAP tests, and is not deployed',
  advice: 'Run them with plport test, or with pg_prove.',
  effortMinutes: 0,
};

export const frameworkLeftOut: DiagnosticKind = {
  code: 'PL6001',
  severity: 'note',
  message: 'this is a part of {0} itself, and is left out',
  advice: 'The converted tests bring their own support.',
  effortMinutes: 0,
};
