/** Code of either source that is converted, and behaves differently. */
import { difference } from './difference.js';

export const headPassesHandlers = difference(
  'PL2500',
  15,
  'an error in the head of this statement passes the handlers by, since it holds a COMMIT or a ROLLBACK',
  'Work out what can fail in a statement before it.',
);

export const fullJoinRefused = difference(
  'PL2501',
  15,
  'PostgreSQL refuses to run a FULL JOIN whose condition has no equality that must hold',
  'Write it as a LEFT JOIN, with UNION ALL of the right rows that have no match.',
);

export const keyTakesNulls = difference(
  'PL2502',
  10,
  'this key takes a repeated row that has NULL in some of its columns',
  'Add a unique index with NULLS NOT DISTINCT for the rows in which not all of them are NULL.',
);

export const keyShifted = difference(
  'PL2503',
  20,
  'an UPDATE shifts the values of this key, which PostgreSQL tests at each row and not at the end of the statement',
  'Make it a DEFERRABLE constraint that no foreign key refers to, or move the values out of the way first.',
);

export const citextHasFunction = difference(
  'PL2504',
  10,
  'the extension citext has a function {0} with these parameters, so this one cannot be created',
  'Rename it, or move the default schema with the setting "schemas".',
);

export const calleeSwallowsError = difference(
  'PL2505',
  15,
  '{0} goes on after an error that it tests with @@ERROR, where SQL Server jumps to this CATCH',
  'Test its return code here, or have it raise the error.',
);
