import type { DiagnosticKind } from '../diagnostic.js';

export const jumpIntoBlock: DiagnosticKind = {
  code: 'PL2100',
  severity: 'error',
  message: 'this GOTO leads into a loop or a block',
  advice:
    'PL/pgSQL can only leave a block or repeat a loop. Move the label out to a level that encloses the GOTO.',
  effortMinutes: 20,
};

export const guardedBlock: DiagnosticKind = {
  code: 'PL2110',
  severity: 'note',
  message: 'each stretch of writes has a block of its own, so that the handler keeps the earlier ones',
  advice:
    'If the earlier writes need not outlive an error, one BEGIN ... EXCEPTION block is shorter and faster.',
  effortMinutes: 0,
};

export const calleeWritesUndone: DiagnosticKind = {
  code: 'PL2111',
  severity: 'warning',
  message: 'if {0} raises an error, PostgreSQL also undoes what it wrote before; the source kept that',
  advice:
    'A method, a pipelined function or a hand-written routine cannot hand its error back. If those writes must stay, have {0} return its failure instead of raising it.',
  effortMinutes: 10,
};

export const writesLostToError: DiagnosticKind = {
  code: 'PL2112',
  severity: 'warning',
  message: 'this error also undoes the earlier writes, which the source had already committed',
  advice:
    'If they must stay, as the rows of an error log must, return a status instead of raising, or write them through dblink.',
  effortMinutes: 15,
};

export const transactionAsBlock: DiagnosticKind = {
  code: 'PL2120',
  severity: 'note',
  message: "this transaction is part of the calling statement's, and a rollback undoes a block",
  advice: 'The work is committed, and its locks released, when the caller commits.',
  effortMinutes: 0,
};

export const commitDeferred: DiagnosticKind = {
  code: 'PL2121',
  severity: 'warning',
  message: 'this commit waits for the caller, since {0}',
  advice:
    "Check that no later error or rollback is meant to leave this work in place. With --rights caller, routines give up their owner's rights, and can commit.",
  effortMinutes: 5,
};

export const conditionalCommit: DiagnosticKind = {
  code: 'PL2122',
  severity: 'warning',
  message: 'COMMIT takes effect only if the application has no transaction open',
  advice:
    'Call the routine in autocommit mode. Inside a transaction, the application must commit the work itself.',
  effortMinutes: 5,
};

export const unbalancedTransaction: DiagnosticKind = {
  code: 'PL2123',
  severity: 'warning',
  message: 'this transaction is begun or ended somewhere else, so the statement was left out',
  advice:
    'A PostgreSQL routine cannot open or close a transaction for its caller. Begin and end it in the application.',
  effortMinutes: 20,
};

export const rollbackOfCaller: DiagnosticKind = {
  code: 'PL2124',
  severity: 'warning',
  message: 'this ROLLBACK does not undo what the caller wrote before',
  advice: "If the caller's work must be undone too, raise an error here, or have the caller roll back.",
  effortMinutes: 10,
};

export const inexactRollback: DiagnosticKind = {
  code: 'PL2125',
  severity: 'warning',
  message: 'the writes that this ROLLBACK undoes do not form one block, so it may undo more or fewer',
  advice:
    'Check the block in the output. Keep the start of the transaction, its writes and its end at one level of nesting.',
  effortMinutes: 30,
};

export const realRollback: DiagnosticKind = {
  code: 'PL2126',
  severity: 'warning',
  message:
    "inside the application's transaction, this ROLLBACK raises an error if it cannot undo all that the source would",
  advice: 'Call the routine in autocommit mode, or roll back to a SAVEPOINT that it sets itself.',
  effortMinutes: 5,
};
