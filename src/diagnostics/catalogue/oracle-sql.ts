import type { DiagnosticKind } from '../diagnostic.js';

export const roleNeeded: DiagnosticKind = {
  code: 'PL4000',
  severity: 'warning',
  message: 'the rights of {0} are set only if the server has a role of that name',
  advice: 'Roles belong to the whole server. Have an administrator run CREATE ROLE {0} before you deploy.',
  effortMinutes: 5,
};

export const temporaryTableKey: DiagnosticKind = {
  code: 'PL4001',
  severity: 'warning',
  message:
    'a unique key of the temporary table {0} makes a connection wait for another that has inserted the same key',
  advice:
    'The wait ends with the other transaction. A key that repeats one of an earlier transaction is refused at the commit. If either matters, make the index a plain one.',
  effortMinutes: 10,
};

export const notPartitioned: DiagnosticKind = {
  code: 'PL4002',
  severity: 'note',
  message: '{0} is one table without partitions: {1}',
  advice: 'Queries give the same rows. A row that fits none of the partitions is no longer refused.',
  effortMinutes: 0,
};

export const rowAddressMoves: DiagnosticKind = {
  code: 'PL4003',
  severity: 'warning',
  message: 'ROWID became ctid, which changes when its row is updated',
  advice:
    'ROWID = value in PL/SQL still finds the row within one transaction. To keep it longer, or to compare it otherwise, use the primary key.',
  effortMinutes: 10,
};
