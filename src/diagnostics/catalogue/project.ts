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
  message: 'the file is not UTF-8, so it was read as Windows-1252',
  advice: 'Check the accented letters, and name the encoding with --encoding.',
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
