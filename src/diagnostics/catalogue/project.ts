import type { DiagnosticKind } from '../diagnostic.js';

export const unreadableFile: DiagnosticKind = {
  code: 'PL1000',
  severity: 'error',
  message: 'the file cannot be read: {0}',
  advice: 'Check the path and its permissions.',
  effortMinutes: 2,
};

export const emptyFile: DiagnosticKind = {
  code: 'PL1001',
  severity: 'warning',
  message: 'the file is empty',
  advice: 'Export it again if it should hold code, or leave it out.',
  effortMinutes: 1,
};

export const binaryFile: DiagnosticKind = {
  code: 'PL1002',
  severity: 'error',
  message: 'the file is binary, not SQL text',
  advice: 'Unpack an archive, or script the objects of a backup or dump as SQL, and convert that.',
  effortMinutes: 5,
};

export const guessedEncoding: DiagnosticKind = {
  code: 'PL1003',
  severity: 'warning',
  message: 'the file is not UTF-8, so it was read as {0}',
  advice:
    'Other files that were read so get no warning. Check the letters beyond ASCII, and name the encoding with --encoding.',
  effortMinutes: 2,
};

export const undecodableBytes: DiagnosticKind = {
  code: 'PL1004',
  severity: 'warning',
  message: 'some bytes are not valid {0}, and were replaced with U+FFFD',
  advice: 'Name the right encoding with --encoding, or mend the file.',
  effortMinutes: 5,
};

export const noSourceFiles: DiagnosticKind = {
  code: 'PL1005',
  severity: 'error',
  message: 'the folder holds no SQL files',
  advice: 'Name the files themselves if their extension is an unusual one.',
  effortMinutes: 2,
};

export const dependencyCycle: DiagnosticKind = {
  code: 'PL1020',
  severity: 'warning',
  message: '{0} and a definition that it needs each need the other, so one of them may fail to load',
  advice: 'Create a simpler version of one of them first, and replace it once the other exists.',
  effortMinutes: 15,
};

export const movedToOtherFile: DiagnosticKind = {
  code: 'PL1021',
  severity: 'note',
  message: 'a statement for {0} was moved to the output of {1}',
  advice:
    'PostgreSQL needs an object to exist before a definition refers to it, and no order of whole files allowed that.',
  effortMinutes: 0,
};

export const fileFailed: DiagnosticKind = {
  code: 'PL1090',
  severity: 'error',
  message: 'plport failed on this file: {0}',
  advice: 'This is a fault in plport: please report it. Split the file to convert the rest of it.',
  effortMinutes: 30,
};

export const tooLarge: DiagnosticKind = {
  code: 'PL1006',
  severity: 'error',
  message: '{0} is larger than {1}, which is the most that can be converted at once',
  advice: 'Split it. Large amounts of data are better moved with COPY than with a script.',
  effortMinutes: 15,
};

export const undefinedVariable: DiagnosticKind = {
  code: 'PL1010',
  severity: 'warning',
  message: 'the script variable {0} has no value, and was left as it is',
  advice: 'Give it one with --define {0}=VALUE.',
  effortMinutes: 2,
};

export const includeCycle: DiagnosticKind = {
  code: 'PL1011',
  severity: 'error',
  message: '{0} is already running here, so the includes form a cycle',
  advice: 'Remove one of the includes. This one was left out.',
  effortMinutes: 5,
};

export const includedAgain: DiagnosticKind = {
  code: 'PL1012',
  severity: 'warning',
  message: '{0} has been included before, and runs only there',
  advice: 'If it must run again, or with other values of its variables, include a copy of it.',
  effortMinutes: 5,
};

export const overridden: DiagnosticKind = {
  code: 'PL1030',
  severity: 'note',
  message: '{0} is replaced by the override {1}',
  advice:
    'Keep the override in step with the source. Converted callers use the name and parameters that conversion gives.',
  effortMinutes: 0,
};

export const unusedOverride: DiagnosticKind = {
  code: 'PL1031',
  severity: 'warning',
  message: 'the input defines no {0}, so this override is not used',
  advice: 'Name the file after the converted object, as NAME.sql or SCHEMA.NAME.sql, or remove it.',
  effortMinutes: 2,
};

export const editKept: DiagnosticKind = {
  code: 'PL1040',
  severity: 'note',
  message: 'this file was edited by hand and is kept; {0}',
  advice: 'To make an edit last whatever the source does, move the object to the overrides folder.',
  effortMinutes: 0,
};

export const editOutdated: DiagnosticKind = {
  code: 'PL1041',
  severity: 'warning',
  message: 'this file was edited by hand and is kept; {0}, and the new conversion is in {1}',
  advice: 'Merge what you need of the new conversion into it, and then delete {1}.',
  effortMinutes: 10,
};

export const editOrphaned: DiagnosticKind = {
  code: 'PL1042',
  severity: 'warning',
  message:
    'this file was edited by hand and is kept, but its source is gone, so deploy.sql no longer runs it',
  advice: 'Delete it, or move what is still needed to an override.',
  effortMinutes: 2,
};

export const variableFromQuery: DiagnosticKind = {
  code: 'PL1013',
  severity: 'warning',
  message:
    'a query gives the script variable {0} its value, which is not known here, so it was left as it is',
  advice: 'Put the query in the place of the variable, or DEFINE the variable after the query.',
  effortMinutes: 10,
};

export const skippedByClient: DiagnosticKind = {
  code: 'PL1014',
  severity: 'warning',
  message: 'the source does not run this, since {0}; it was left as a comment',
  advice: 'If it should run, remove what keeps it from running. If not, delete it.',
  effortMinutes: 2,
};

export const runTwiceByClient: DiagnosticKind = {
  code: 'PL1015',
  severity: 'warning',
  message: 'SQL*Plus runs this statement twice, for its semicolon and for the slash; it was converted once',
  advice: 'Remove the slash. If the second run is wanted, repeat the statement.',
  effortMinutes: 2,
};

export const definedTwice: DiagnosticKind = {
  code: 'PL1022',
  severity: 'warning',
  message: '{0} is defined differently at {1} and at {2}; the one at {2} is deployed',
  advice:
    "Only the files' names decide that. Exclude the file that is out of date, or name the files in their running order.",
  effortMinutes: 5,
};
