/** `UPDLOCK`, `XLOCK` and `READPAST`, as `FOR UPDATE`. */
import { notCarriedOver } from '../../../diagnostics/catalogue/schema.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { contains } from '../../../syntax/walk.js';
import { report, withTables, type Context } from '../../shared/context.js';
import { convertSource } from '../../shared/dispatch.js';
import { hasAggregate } from '../../shared/expressions/calls.js';
import { membersOf } from './members.js';

export const LOCKING_HINTS = new Set(['updlock', 'xlock']);

/** The members whose rows cannot be missing from the result; PostgreSQL locks no others. */
function requiredMembers(node: source.TableSource): source.TableSource[] {
  if (node.kind !== 'join') return [node];
  const left = node.type === 'right' || node.type === 'full' ? [] : requiredMembers(node.left);
  return ['left', 'full', 'outer apply'].includes(node.type)
    ? left
    : [...left, ...requiredMembers(node.right)];
}

export function lockOf({ body }: source.Query, context: Context): pg.Query['lock'] {
  if (body.kind !== 'select') return undefined;
  const members = body.from.flatMap(membersOf);
  const hinted = members
    .filter((each) => each.kind === 'table')
    .filter(({ hints }) => hints.some(({ name }) => LOCKING_HINTS.has(name)));
  if (hinted.length === 0) return undefined;
  const hasWindow = contains<source.Expression>(
    body.items,
    (each) => each.kind === 'call' && each.over !== undefined,
  );
  const showsRows =
    !body.distinct && body.groupBy.length === 0 && !hasAggregate(body.items, context) && !hasWindow;
  const required = showsRows ? body.from.flatMap(requiredMembers) : [];
  const locked = hinted.filter((each) => required.includes(each));
  for (const table of hinted.filter((each) => !locked.includes(each)))
    report(
      context,
      notCarriedOver,
      table,
      'this lock hint',
      'PostgreSQL locks only rows that a query returns as they are. Lock them first with SELECT ... FOR UPDATE, or use LOCK TABLE.',
    );
  if (locked.length === 0) return undefined;
  const has = (hint: string): boolean => locked.some(({ hints }) => hints.some(({ name }) => name === hint));
  const of = locked.flatMap((table) =>
    convertSource(table, withTables({ ...context, silent: true }, [])).tables.map(({ alias }) => alias),
  );
  return {
    of: members.length > 1 ? of : undefined,
    wait: has('readpast') ? 'skip locked' : has('nowait') ? 'nowait' : undefined,
  };
}

/** `TOP` with `READPAST` takes rows from a queue, and passes over those that another connection has taken. */
export function queueLock(target: source.TableSource, alias: string): pg.Query['lock'] {
  const skips = target.kind === 'table' && target.hints.some(({ name }) => name === 'readpast');
  return skips ? { of: [alias], wait: 'skip locked' } : undefined;
}
