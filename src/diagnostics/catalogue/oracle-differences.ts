/** Code of Oracle that is converted, and behaves differently. */
import { difference } from './difference.js';

export const filesOfServer = difference(
  'PL4600',
  30,
  "orafce reads and writes the files of PostgreSQL's server",
  'Have an administrator run CREATE EXTENSION orafce, and list each directory with its name in utl_file.utl_file_dir.',
);

export const jobsByCron = difference(
  'PL4601',
  15,
  'pg_cron counts in UTC and in whole minutes, starts a repeating job before its start date too, and counts a step from the full hour or from midnight',
  'Check the times in cron.job. The database must be the one of cron.database_name, and the role needs USAGE on the schema cron.',
);

export const contextIsSetting = difference(
  'PL4602',
  20,
  'the context is a setting, which any code of the connection can change and a rollback undoes',
  'If access rights rest on it, keep the value in a table that only a SECURITY DEFINER routine writes.',
);

export const noGateway = difference(
  'PL4603',
  60,
  'no gateway sends what HTP prints to a browser',
  'Have the application read it with SELECT plport.take_page() after the call.',
);

export const nestedTableCount = difference(
  'PL4604',
  10,
  'SQL%ROWCOUNT counts the row that holds this nested table, not its elements',
  'Compare cardinality() of the column before and after.',
);

export const fetchesOfOthers = difference(
  'PL4605',
  15,
  '{0} does not tell of the fetches that other routines make',
  'Have the routine that fetches pass on what it has found, in an OUT parameter.',
);

export const packageCursorEnds = difference(
  'PL4606',
  10,
  'this cursor stays open for other routines only until the transaction ends',
  'Open it and fetch from it in one transaction.',
);

export const outValuesFromRow = difference(
  'PL4607',
  20,
  'the OUT values are taken from the row that the text returns',
  'Make the text a CALL, a SELECT or a write with RETURNING, with $1, $2... for the values of USING.',
);

export const errorLogUndone = difference(
  'PL4608',
  10,
  'the rows are inserted one by one, and a rollback or an error undoes the log too',
  'Read the log before a rollback. For many rows, pick the good ones with a condition instead.',
);

export const fileErrorsAlike = difference(
  'PL4609',
  10,
  'orafce raises one condition for all the errors of UTL_FILE, which the first such handler takes',
  'Tell them apart by SQLERRM.',
);

export const jsonElementCopied = difference(
  'PL4610',
  15,
  'this copies {0}, so later changes to the variable do not reach its document',
  'Put the variable back into the document after the last change.',
);

export const locatorIsCopy = difference(
  'PL4611',
  15,
  'this changes the variable, and not the column that it was read from',
  'Store the variable with an UPDATE afterwards.',
);

export const subtypeSliced = difference(
  'PL4612',
  60,
  'this {0} becomes a plain {1}, without its own attributes and methods',
  'A family with an object table or view cannot share a composite type. Keep the value in its own type.',
);

export const orderMethodUnused = difference(
  'PL4613',
  20,
  'these objects are sorted by their attributes, not by the ORDER method {0}',
  'Give the type a MAP method instead, or sort by the attributes that the method compares.',
);

export const packagesShareSchema = difference(
  'PL4614',
  30,
  'this package and {0}.{1} become one schema, where members of one name replace each other',
  'Rename one of the packages, or convert each owner into a database of its own.',
);

export const stateInSetting = difference(
  'PL4615',
  5,
  "{0} is kept in a setting, so an error that reaches the application, or the application's rollback, undoes changes to it",
  'Check any call that reads it after a failed one.',
);

export const droppedWithType = difference(
  'PL4616',
  10,
  '{0} uses a type that changes here, and is dropped with it',
  'Define {0} again after this, or leave out the earlier definition of the type.',
);

export const endlessPipe = difference(
  'PL4617',
  15,
  'this loop pipes rows without end, and PostgreSQL runs a function to its end however few rows are read',
  'Give the function a parameter for the number of rows.',
);

export const keyErrorsAlike = difference(
  'PL4618',
  15,
  'PostgreSQL has one condition for a missing parent and a remaining child, which the earlier handler takes',
  'Handle the inserts and the deletes in blocks of their own.',
);

export const triggersByName = difference(
  'PL4619',
  10,
  'PostgreSQL fires triggers in the order of their names, against this {0}',
  'Rename the triggers so that they sort in the order in which they must fire.',
);

export const rowTriggersApart = difference(
  'PL4620',
  30,
  'this shares {0} with a BEFORE trigger, and in a statement of several rows it runs only after that has run for them all',
  'Do the work of both in one of them, or keep the value for each row by its key.',
);

export const updatingByValue = difference(
  'PL4621',
  5,
  'UPDATING is true only if the value of the column changes',
  'If setting a column to its own value must count, use a trigger with UPDATE OF.',
);
