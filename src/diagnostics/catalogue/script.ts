import type { DiagnosticKind } from '../diagnostic.js';

export const sequenceNotSet: DiagnosticKind = {
  code: 'PL5100',
  severity: 'warning',
  message: 'no column is known to take its values from the sequence {0}, so post-data does not set it',
  advice: "Give it the value that it has in the source: SELECT setval('{0}', ...).",
  effortMinutes: 2,
};

export const notRedeployed: DiagnosticKind = {
  code: 'PL5101',
  severity: 'warning',
  message: 'the {0} is made under a condition, so the part code leaves it as it is',
  advice: 'If it may be replaced each time, define it in the source without the condition.',
  effortMinutes: 5,
};
