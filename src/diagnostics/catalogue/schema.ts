import type { DiagnosticKind } from '../diagnostic.js';

export const leftOut: DiagnosticKind = {
  code: 'PL2300',
  severity: 'note',
  message: '{0} was left out: it changes no result in PostgreSQL',
  advice: 'If it was there for speed or for storage, tune the new database on its own terms.',
  effortMinutes: 0,
};

export const notCarriedOver: DiagnosticKind = {
  code: 'PL2301',
  severity: 'warning',
  message: '{0} was not carried over',
  advice: '{1}',
  effortMinutes: 15,
};

export const noCounterpart: DiagnosticKind = {
  code: 'PL2302',
  severity: 'error',
  message: 'PostgreSQL has nothing that stands for {0}',
  advice: '{1}',
  effortMinutes: 60,
};

export const computedByTrigger: DiagnosticKind = {
  code: 'PL2310',
  severity: 'warning',
  message: 'the column {0} is computed by a trigger when its row is written, not when it is read',
  advice:
    'PostgreSQL generates columns only from immutable expressions. If the value rests on the clock or on other tables, move it into a view.',
  effortMinutes: 10,
};

export const droppedBeforeCreation: DiagnosticKind = {
  code: 'PL2303',
  severity: 'note',
  message: '{0} is dropped before it is first created, so the DROP was given IF EXISTS',
  advice:
    'On an empty database the source gives an error here, and goes on. The converted script gives none.',
  effortMinutes: 0,
};

export const callersRights: DiagnosticKind = {
  code: 'PL2320',
  severity: 'warning',
  message:
    "{0} runs with its caller's rights, since {1}; {2} may run it, but may lack the rights that it needs",
  advice: 'These would do, though they also allow the same outside the routine: {3}',
  effortMinutes: 10,
};

export const impliedGrant: DiagnosticKind = {
  code: 'PL2321',
  severity: 'warning',
  message: '{0} is also granted {1}, which {2} uses, and so may use that directly',
  advice:
    "PostgreSQL checks the caller's right to the functions and sequences of a view or a table. If that is too much, reach the view or the table through a routine.",
  effortMinutes: 5,
};

export const deniedAsRevoked: DiagnosticKind = {
  code: 'PL2322',
  severity: 'warning',
  message:
    'DENY became REVOKE, which does not take away a right that the role has through another role or PUBLIC',
  advice:
    "Check the role's memberships. If one of them has the right, grant it to that role's other members instead.",
  effortMinutes: 10,
};

export const loginLeftOut: DiagnosticKind = {
  code: 'PL2323',
  severity: 'warning',
  message: 'the user {0} becomes a role that cannot log in, and that owns nothing',
  advice:
    "Logins and passwords are not converted. Have an administrator run ALTER ROLE {0} LOGIN PASSWORD '...'.",
  effortMinutes: 2,
};

export const checkNotValid: DiagnosticKind = {
  code: 'PL2311',
  severity: 'note',
  message:
    'this check may read more than its row, so it is added as NOT VALID, which lets a backup be restored',
  advice:
    'It tests each row that is written, and not those that exist. Do not validate it: a restore could then lose the table.',
  effortMinutes: 0,
};

export const indexNarrowed: DiagnosticKind = {
  code: 'PL2312',
  severity: 'note',
  message: 'the index {0} {1}, since a B-tree refuses a row of more than 2,700 bytes',
  advice: 'Queries give the same rows. If the values are always short, give the column a smaller size.',
  effortMinutes: 0,
};

export const longKey: DiagnosticKind = {
  code: 'PL2313',
  severity: 'warning',
  message: 'this key may have more than 2,700 bytes, and PostgreSQL refuses a row in which it does',
  advice: 'If the values are that long, make it a unique index on a hash of them, such as md5(column).',
  effortMinutes: 5,
};

export const checkAsTrigger: DiagnosticKind = {
  code: 'PL2314',
  severity: 'note',
  message: 'this check reads its own table, so it became a trigger that runs once the row is written',
  advice: 'It tests each row that is written, and not those that exist.',
  effortMinutes: 0,
};
