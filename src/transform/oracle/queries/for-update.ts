/** `FOR UPDATE`, and the time limit that a lock may have. */
import { notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { report, type Context } from '../../shared/context.js';
import { tableOfColumn } from './conditions.js';
import { scopeOfFrom } from './from-scope.js';
import { withOuterJoins } from './outer-joins.js';

export function reportTimeLimit(lock: source.Node, context: Context): void {
  report(
    context,
    notCarriedOver,
    lock,
    'the time limit of WAIT',
    'The statement waits until it has the lock. Run SET LOCAL lock_timeout before it.',
  );
}

/** Oracle names columns of the tables to lock, and PostgreSQL the tables. It locks no optional side of a join. */
export function lockOf(lock: source.ForUpdate, body: source.QueryBody, context: Context): pg.Query['lock'] {
  const { of, wait } = lock;
  if (typeof wait === 'object') reportTimeLimit(lock, context);
  const scope = body.kind === 'select' ? scopeOfFrom(withOuterJoins(body, context).from, context) : undefined;
  const all = scope?.tables ?? [];
  const named = of.map((parts) => tableOfColumn(parts, scope));
  const locked = all.filter(
    (table) => !table.nullable && (named.length === 0 || named.includes(undefined) || named.includes(table)),
  );
  return {
    of: locked.length > 0 && locked.length < all.length ? locked.map(({ alias }) => alias) : undefined,
    wait: typeof wait === 'string' ? wait : undefined,
  };
}
