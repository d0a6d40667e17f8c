/** Code of T-SQL that is converted, and behaves differently. */
import { difference } from './difference.js';

export const cursorMissesChange = difference(
  'PL3600',
  15,
  "the open cursor {0} does not see this change, which SQL Server's default cursor may",
  'If the loop must see it, read each row again by its key.',
);

export const cursorNotShared = difference(
  'PL3601',
  10,
  'this cursor is not open yet, so opening it under one name does not open it under the other',
  'Open it before the assignment.',
);

export const dynamicRowsSeeStart = difference(
  'PL3602',
  15,
  'each row of this dynamic SELECT sees the value that its variable had at the start, not that of the row before',
  'Gather the value with an aggregate, such as string_agg or sum.',
);

export const nameInDefaultSchema = difference(
  'PL3603',
  10,
  'a name that is put into this text at run time is looked for in the default schema, and not in {0}',
  'Put {0}. before each such name.',
);

export const errorPlaceConverted = difference(
  'PL3604',
  2,
  '{0}() tells of the converted code',
  'Expect its line numbers and lower-cased names in logs.',
);

export const procedureNamedLate = difference(
  'PL3605',
  20,
  'a procedure whose name is known only at run time is run with CALL, and gives no rows or return code',
  'If it became a function, or returns a code, call it by its name under an IF.',
);

export const runsAsOwner = difference(
  'PL3606',
  10,
  'this runs with the rights of its owner, and not those of {0}',
  'Make that role its owner, with ALTER ROUTINE ... OWNER TO.',
);

export const triggerErrorUndoes = difference(
  'PL3607',
  10,
  'this error undoes the statement that fired the trigger, which SQL Server keeps where there is no ROLLBACK',
  'If the rows must stay, use a severity of 10 or less.',
);

export const transactionLeftOpen = difference(
  'PL3608',
  5,
  'the script ends with a transaction open, in which the scripts after it are deployed too',
  'End it with a COMMIT or a ROLLBACK that stands in a batch of its own, or none of that is kept.',
);

export const createdOutsideSchema = difference(
  'PL3609',
  5,
  '{0} is created in the default schema, and not in {1}',
  'Write the schema before its name, here and wherever this batch uses it.',
);

export const parametersBundled = difference(
  'PL3610',
  60,
  'PostgreSQL allows 100 parameters, so those from {0} on are the members of one, p_more',
  'Converted callers are rewritten. An application passes a JSON object: p_more => \'{"{0}": ...}\'.',
);

export const conditionalUse = difference(
  'PL3611',
  10,
  'the statements after this USE were converted for its database, whether or not it runs',
  'If it may be skipped, give those statements three-part names.',
);

export const rowCountAfterExec = difference(
  'PL3612',
  10,
  '@@ROWCOUNT is 0 after this EXEC, and not the count of the last statement that it ran',
  'Hand the count back in an OUTPUT parameter.',
);

export const transactionEndsLate = difference(
  'PL3613',
  10,
  'the transaction of an earlier batch ends after the last statement of this one, whichever branch ran',
  'If that matters, put the COMMIT or ROLLBACK in a batch of its own.',
);

export const warningsOffHere = difference(
  'PL3614',
  5,
  'SET ANSI_WARNINGS OFF holds for the statements that follow it here, and not in the procedures that they call',
  'Set it in those too.',
);

export const rollbackClosesResults = difference(
  'PL3615',
  15,
  'this ROLLBACK closes the result sets that were opened inside the transaction',
  'Select them after the transaction has ended.',
);

export const ownTransactionsCounted = difference(
  'PL3616',
  10,
  '{0} counts only the transactions that this {1} begins',
  "A PostgreSQL routine is always inside its caller's transaction; check the branch that depends on it.",
);

export const replacedStatementCountsNone = difference(
  'PL3617',
  15,
  'a statement that this trigger replaces tells the application of no rows{0}',
  'Check any caller that tests the number of rows, as most ORMs do.',
);

export const triggerRowsDropped = difference(
  'PL3618',
  15,
  'a PostgreSQL trigger cannot return rows, so these are thrown away',
  'Have the statement return them, with RETURNING.',
);

export const updateRowByRow = difference(
  'PL3619',
  10,
  'this UPDATE goes through the rows one at a time, in the order of the primary key',
  'If it relied on another clustered index, change the ORDER BY of the loop.',
);

export const viewTypesAssumed = difference(
  'PL3620',
  5,
  'the types of some columns of the view {0} are not known, so they are assumed',
  "Mend the view's own errors and warnings first: it may not load as it is.",
);

export const catalogueHasNewNames = difference(
  'PL3621',
  5,
  'the catalogue holds the names and schemas that conversion gives, and not those of the source',
  'Change the names that this looks for.',
);

export const informationSchemaDiffers = difference(
  'PL3622',
  5,
  "this is PostgreSQL's INFORMATION_SCHEMA, with lower-cased names, and public for dbo",
  'Check what the query compares with.',
);

export const catalogueViewEmpty = difference(
  'PL3623',
  5,
  'sys.{0} is always empty: no such object is carried over',
  'Remove the code that looks for one.',
);

export const defaultHasNoName = difference(
  'PL3624',
  5,
  'a default has no name in PostgreSQL, so the catalogue does not find one by its old name',
  'Look it up by its table and column.',
);

export const versionsShareTime = difference(
  'PL3625',
  10,
  'the changes that this routine or batch makes all have the time at which it began',
  'To see the rows between two of them, make them in separate transactions.',
);
