/** A `FOR` loop over an explicit cursor. */
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import { cursorName } from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { contains, walk } from '../../../../syntax/walk.js';
import type { Context } from '../../../shared/context.js';
import { isHandledAnywhere, raising } from '../exceptions.js';
import { rowLoop, type Control } from '../loops.js';
import { bindingAgainst } from '../packages/bound-values.js';
import { pipedQuery } from '../routines/pipelined.js';
import { frameOf, frames } from '../symbols.js';
import { cursorQuery, explicitCursor } from './queries.js';
import { countRows, isOpen, keepFact, localFact, sharedName } from './state.js';
import { closeCursor, openCursor } from './statements.js';

/** `WHERE CURRENT OF` and `%ISOPEN` need a cursor that has a handle, and that does not read ahead. */
function needsHandle(cursor: source.Expression, body: unknown, context: Context): boolean {
  return contains<source.Update | source.Delete | source.Attribute>(body, (node) =>
    node.kind === 'attribute'
      ? cursorName(node.object) === cursorName(cursor) &&
        (node.attribute === 'isopen' || isHandledAnywhere('invalid_cursor', context))
      : node.currentOf !== undefined && cursorName(node.currentOf) === cursorName(cursor),
  );
}

export function cursorLoop(
  { cursor, record }: Control<'cursorControl'>,
  nodes: oracle.Statement[],
  context: Context,
  label?: string,
): pg.PlStatement[] {
  const result = cursorQuery(
    cursor,
    bindingAgainst([explicitCursor(cursor, context)?.node.query, nodes], context),
  );
  const isOpenedToo = contains<oracle.Statement>(
    frameOf(context).block,
    (node) => node.kind === 'open' && cursorName(node.cursor) === cursorName(cursor),
  );
  const guard = isOpenedToo ? [make.ifThen(isOpen(cursor, context), [raising('cursor_already_open')])] : [];
  const piped = pipedQuery(record, result, nodes, context);
  if (piped) return [...guard, piped];
  const loop = rowLoop(record, result, nodes, context, label);
  // The body may call a nested subprogram that asks about the cursor.
  const running: unknown[] = [nodes];
  walk<oracle.Declaration>(frames.get(explicitCursor(cursor, context)?.context ?? context)?.block, (node) => {
    if (node.kind === 'subprogram' && !contains(node, (each) => each === cursor)) running.push(node);
  });
  const asksAbout = contains<source.Expression>(
    running,
    (node) => node.kind === 'attribute' && cursorName(node.object) === cursorName(cursor),
  );
  const noting = asksAbout
    ? [...keepFact(cursor, 'found', make.TRUE, context), ...countRows(cursor, make.number(1), context)]
    : [];
  const body = [...noting, ...loop.body];
  if (!needsHandle(cursor, running, context))
    return [
      ...guard,
      ...(asksAbout ? keepFact(cursor, 'rowcount', make.number(0), context) : []),
      { ...loop, body },
    ];
  const handle = localFact(cursor, 'handle', context);
  const fetching: pg.PlStatement[] = [
    { kind: 'fetch', cursor: handle, targets: loop.control.targets },
    { kind: 'exit', when: make.not(make.keyword('found')) },
  ];
  // An earlier run may have left the loop without closing it.
  const forgetting = sharedName(explicitCursor(cursor, context)) ? [] : [make.assign(handle, make.NULL)];
  return [
    ...guard,
    ...forgetting,
    ...openCursor(cursor, handle, loop.control.query, context),
    { kind: 'loop', label, body: [...fetching, ...body] },
    ...closeCursor(cursor, handle, context),
  ];
}
