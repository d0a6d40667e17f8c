import type { DiagnosticKind } from '../diagnostic.js';
import { ANY_DIFFERENCE } from './difference.js';

export const undeclaredName: DiagnosticKind = {
  code: 'PL2200',
  severity: 'error',
  message: '{0} is not declared',
  advice: 'Declare it, or convert the file that declares it along with this one.',
  effortMinutes: 10,
};

/** Never reported itself. */
export const behavesDifferently: DiagnosticKind = {
  code: ANY_DIFFERENCE,
  severity: 'warning',
  message: '{0}',
  advice:
    'Each cause has a code of its own, from PL2500, PL3600 and PL4600 on. In "silence" and in "effortMinutes", this code stands for them all.',
  effortMinutes: 15,
};

export const textNotConverted: DiagnosticKind = {
  code: 'PL2210',
  severity: 'warning',
  message: '{0} is known only at run time, and is run as it is',
  advice: "Make sure that it holds PostgreSQL's SQL, with PostgreSQL's names.",
  effortMinutes: 30,
};

export const resultsChanged: DiagnosticKind = {
  code: 'PL3400',
  severity: 'note',
  message: '{0} returns its rows {1}',
  advice: 'Converted callers are rewritten. Applications must call it in the new way.',
  effortMinutes: 0,
};

export const errorEndsRoutine: DiagnosticKind = {
  code: 'PL3401',
  severity: 'warning',
  message: 'SQL Server goes on after this RAISERROR; PostgreSQL stops here',
  advice: 'If the statements after it must run, move them before it, or make it RAISE WARNING.',
  effortMinutes: 10,
};

export const rowTypeInferred: DiagnosticKind = {
  code: 'PL4400',
  severity: 'warning',
  message: 'the type {0} is not in the input, so the row type was inferred from what is piped',
  advice: 'Convert the CREATE TYPE along with the function, to get its own column names and types.',
  effortMinutes: 5,
};

export const tableVariableAsTable: DiagnosticKind = {
  code: 'PL3402',
  severity: 'warning',
  message:
    '{0} stays a temporary table, so this function cannot run read-only, or for many rows in one transaction',
  advice:
    'It becomes an array if only plain INSERT, UPDATE and DELETE write to it, with no MERGE and no OUTPUT, and if its computed columns are immutable.',
  effortMinutes: 15,
};

export const rarelyDiffers: DiagnosticKind = {
  code: 'PL2211',
  severity: 'note',
  message: '{0}',
  advice: '{1}',
  effortMinutes: 0,
};
