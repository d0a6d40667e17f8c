import type { DiagnosticKind } from '../diagnostic.js';

export const markersReordered: DiagnosticKind = {
  code: 'PL2700',
  severity: 'warning',
  message: 'the converted statement takes its values in this order: {0}',
  advice: 'Bind them in that order. With --binds dollar, no value is bound twice.',
  effortMinutes: 5,
};

export const markerTypeUnknown: DiagnosticKind = {
  code: 'PL2701',
  severity: 'warning',
  message: 'nothing around {0} tells its type',
  advice: 'Pass the definitions with --schema, or put a CAST around the marker in the source.',
  effortMinutes: 2,
};

export const outputsAsRow: DiagnosticKind = {
  code: 'PL2702',
  severity: 'warning',
  message: 'the statement gives {0} as a row, and not through its markers',
  advice:
    'Run it as a query, and read the row. Register no output parameter, and bind NULL to one that has no value yet.',
  effortMinutes: 5,
};

export const markerInBlock: DiagnosticKind = {
  code: 'PL2703',
  severity: 'error',
  message:
    'this statement needs procedural code or is a definition, and PostgreSQL binds no value into those',
  advice:
    'Make it a procedure with a parameter for each marker, convert that with the database, and call it.',
  effortMinutes: 15,
};

export const dollarReadAsMarker: DiagnosticKind = {
  code: 'PL3700',
  severity: 'note',
  message: '{0} was read as a bind marker, and not as an amount of money',
  advice: 'If it is an amount, write it with its cents, as in $1.00.',
  effortMinutes: 0,
};

export const spellingsDiffer: DiagnosticKind = {
  code: 'PL2704',
  severity: 'warning',
  message: '{0} is spelled {1}, as an earlier definition of that name spells it',
  advice: 'Spell the name in one way throughout the source, or use the other spelling in the application.',
  effortMinutes: 2,
};

export const nameGivenAtRunTime: DiagnosticKind = {
  code: 'PL2705',
  severity: 'warning',
  message: '{0} gives a name at run time, to which the name style is not applied',
  advice: 'Make sure that it holds the converted name. With the style preserve, put it in with quote_ident.',
  effortMinutes: 10,
};
