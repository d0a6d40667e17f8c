import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';

/** A `TRUNCATE` for code that may have a cursor open on the table, which both sources allow. */
export function besideOpenCursors(statement: pg.PlStatement): pg.PlStatement {
  if (statement.kind !== 'truncate' || statement.cascade) return statement;
  return make.perform(
    make.helper(
      'empty_table',
      { kind: 'relationLiteral', name: statement.table },
      ...(statement.restartIdentity ? [make.TRUE] : []),
    ),
  );
}
