import type { DiagnosticKind } from '../diagnostic.js';

export const unsupportedConstruct: DiagnosticKind = {
  code: 'PL2000',
  severity: 'error',
  message: 'no conversion for {0}',
  advice: 'Write this statement in PostgreSQL; its source is kept as a comment in the output.',
  effortMinutes: 30,
};

export const internalFault: DiagnosticKind = {
  code: 'PL2001',
  severity: 'error',
  message: 'plport failed on this statement: {0}',
  advice:
    'This is a fault in plport; please report it with the statement. Meanwhile, write the statement in PostgreSQL.',
  effortMinutes: 30,
};

export const unsupportedBuiltin: DiagnosticKind = {
  code: 'PL2002',
  severity: 'error',
  message: '{0} has no match in PostgreSQL',
  advice: '{1}',
  effortMinutes: 30,
};

export const wrongArgumentCount: DiagnosticKind = {
  code: 'PL2003',
  severity: 'error',
  message: '{0} does not take this number of arguments',
  advice: 'Correct the call in the source, and convert again.',
  effortMinutes: 5,
};

export const remoteObject: DiagnosticKind = {
  code: 'PL2004',
  severity: 'error',
  message: '{0} is on another server',
  advice: 'Reach it through a foreign table (postgres_fdw, tds_fdw or oracle_fdw), and use that name here.',
  effortMinutes: 60,
};

export const otherDatabase: DiagnosticKind = {
  code: 'PL2005',
  severity: 'warning',
  message: 'the database name {0} was dropped: a PostgreSQL statement reaches one database only',
  advice:
    'If it is another database, move its objects into a schema of this one, or reach them with postgres_fdw.',
  effortMinutes: 15,
};

export const unknownTable: DiagnosticKind = {
  code: 'PL2010',
  severity: 'warning',
  message: '{0} is not defined in the input, so the types of its columns are assumed',
  advice:
    'Pass its definition with --schema: types decide how operators, comparisons and conversions are translated.',
  effortMinutes: 2,
};

export const unknownName: DiagnosticKind = {
  code: 'PL2011',
  severity: 'warning',
  message: '{0} is not a column or a variable that the input defines',
  advice: 'Check the spelling, or pass the current definition with --schema. It was kept as a column.',
  effortMinutes: 5,
};

export const unknownFunction: DiagnosticKind = {
  code: 'PL2012',
  severity: 'warning',
  message: '{0} is neither built in nor defined in the input; the call was kept as it is',
  advice: 'Convert its definition along with this file, or pass it with --schema.',
  effortMinutes: 5,
};

export const unknownType: DiagnosticKind = {
  code: 'PL2013',
  severity: 'warning',
  message: 'the type {0} is neither built in nor defined in the input',
  advice: 'Convert its definition along with this file, or pass it with --schema.',
  effortMinutes: 5,
};

export const nameChanged: DiagnosticKind = {
  code: 'PL2020',
  severity: 'note',
  message: '{0} is named {1} in PostgreSQL, where its own name is too long or is taken',
  advice: 'Converted code uses the new name. Change any application that uses the old one.',
  effortMinutes: 0,
};

export const databaseAsSchema: DiagnosticKind = {
  code: 'PL2006',
  severity: 'warning',
  message: 'the database {0} becomes the schema {1}, since another database also has {2}',
  advice:
    'Its applications must name that schema. To choose it, or to say that two names mean one database, give each a schema under "databases" in the configuration; "public" is the default one.',
  effortMinutes: 10,
};

export const assumedOwner: DiagnosticKind = {
  code: 'PL2007',
  severity: 'warning',
  message: '{0} is taken for the user who runs the scripts, so {1} is the table that they create',
  advice:
    'If it is another user\'s table, give its definition with --schema. If not, map {0} to "public" under "schemas" in the configuration.',
  effortMinutes: 2,
};
