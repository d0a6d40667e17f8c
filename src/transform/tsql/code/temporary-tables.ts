/** The lives of `#tables` and table variables. Both become temporary tables, which last as long as the connection. */
import type { Span } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import { everyStatement, replaceStatements } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { type Context } from '../../shared/context.js';
import { paths } from '../../shared/control/flow.js';
import { relationName } from '../../shared/names.js';
import { withComments } from '../../shared/statements.js';
import { closeIfOpen } from './cursors.js';
import type { Frame } from './frame.js';

/** Whether a table of this name may belong to a caller, or to an outer run of the same routine. */
function mayBeTaken(frame: Frame, context: Context, name?: string): boolean {
  if (!context.routine) return false;
  const { callGraph, unitAt } = context.project;
  const key = callGraph.keyAt(frame.name, context.routine);
  const callers = callGraph.callersOf(key);
  const isCaller = (module: Span): boolean =>
    callers.has(callGraph.keyAt(unitAt(module)?.code.routines[0]?.name ?? '', module));
  if (callers.has(key)) return true;
  const others = name
    ? context.project.catalog.named(['table'], name).filter(({ owner }) => owner !== context.routine)
    : [];
  // A trigger runs under any routine.
  return others.some(({ owner }) => !owner || frame.event !== undefined || isCaller(owner));
}

/** Notes that a table ends with the body, and gives what must come before its creation. `written` is a `#table`'s name. */
export function ownTable(
  name: pg.ObjectName,
  frame: Frame,
  context: Context,
  written?: string,
): pg.PlStatement[] {
  const known = frame.temporaries.get(name.name);
  const hidden = known
    ? known.hidden
    : mayBeTaken(frame, context, written)
      ? frame.body.temporary(`v_outer_${name.name.slice('tmp_'.length)}`, make.type('text'))
      : undefined;
  frame.temporaries.set(name.name, { hidden });
  return hidden
    ? [make.assign(hidden, make.call('coalesce', hidden, make.helper('hide_table', make.string(name.name))))]
    : [];
}

/** A `#table` that a routine makes ends with it. */
export function beforeCreating(
  { name: { name } }: source.ObjectName,
  frame: Frame,
  context: Context,
): pg.PlStatement[] {
  return context.routine && name.startsWith('#') && !name.startsWith('##')
    ? ownTable(relationName({ name }), frame, context, name)
    : [];
}

/** The body's own cursors that these statements may leave open. A `CLOSE` with an exit after it served that exit. */
function leftOpen(before: pg.PlStatement[], frame: Frame): pg.Expression[] {
  const lastExit = before.findLastIndex(({ kind }) => kind === 'return');
  return [...frame.cursors.values()].flatMap(({ variable, shared }) => {
    if (!variable || shared || frame.parameters.has(variable)) return [];
    const last = (kind: 'open' | 'close'): number =>
      before.findLastIndex((each) => each.kind === kind && each.cursor === variable);
    return last('open') >= 0 && last('close') < Math.max(last('open'), lastExit) ? [variable] : [];
  });
}

/** Temporary tables are dropped at each exit. One that an open cursor reads is put aside under another name. */
export function withTemporaries(
  list: pg.PlStatement[],
  frame: Frame,
  leavesCursors: boolean,
): pg.PlStatement[] {
  const atExit: pg.PlStatement[] = [];
  for (const [name, { hidden }] of frame.temporaries) {
    const dropping: pg.Drop = {
      kind: 'drop',
      object: 'table',
      targets: [{ name: { name, isTemporary: true } }],
    };
    const isCertain = frame.opening.some((each) => each.kind === 'createTable' && each.name.name === name);
    // `IF EXISTS` would print a notice.
    const exists = make.isNull(
      make.call('to_regclass', { kind: 'relationLiteral', name: { name, schema: 'pg_temp' } }),
      true,
    );
    if (hidden) atExit.push(make.perform(make.helper('reveal_table', make.string(name), hidden)));
    else if (leavesCursors) atExit.push(make.perform(make.helper('end_table', make.string(name))));
    else atExit.push(isCertain ? dropping : make.ifThen(exists, [dropping]));
  }
  const all = everyStatement(list);
  const closing = all
    .slice(all.findLastIndex(({ kind }) => kind === 'createTable') + 1)
    .filter(
      (each) =>
        leavesCursors &&
        each.kind === 'drop' &&
        each.targets.every(({ name }) => frame.temporaries.has(name.name)),
    );
  const leaving = (exit?: pg.PlStatement): pg.PlStatement[] =>
    atExit.length > 0 && frame.cursors.size > 0
      ? [...leftOpen(exit ? all.slice(0, all.indexOf(exit)) : all, frame).map(closeIfOpen), ...atExit]
      : atExit;
  const body = replaceStatements(list, (each) =>
    closing.includes(each)
      ? withComments([], each.comments)
      : each.kind === 'return'
        ? [...leaving(each), each]
        : undefined,
  );
  return [
    ...frame.opening,
    ...body,
    ...(atExit.length > 0 && paths(list).completed.length > 0 ? leaving() : []),
  ];
}
