/** `OPEN`, `FETCH` and `CLOSE`. A cursor is a `refcursor`, which is NULL while it is closed. */
import { packageCursorEnds } from '../../../../diagnostics/catalogue/oracle-differences.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import { cursorName } from '../../../../syntax/names.js';
import type * as oracle from '../../../../syntax/oracle.js';
import { contains } from '../../../../syntax/walk.js';
import { report, type Context } from '../../../shared/context.js';
import { convertQuery } from '../../../shared/dispatch.js';
import { rootName } from '../../../shared/dynamic/read-text.js';
import { typed } from '../../../shared/expressions/values.js';
import { memoize } from '../../../shared/memoize.js';
import { withResultNames } from '../../../shared/queries/result-names.js';
import { assignTo } from '../assignments.js';
import { dynamicQuery } from '../dynamic/index.js';
import { isHandledAnywhere, raising } from '../exceptions.js';
import { bindingAtOpen } from '../packages/bound-values.js';
import { frameOf, frames } from '../symbols.js';
import { fetchMany, fetchOne } from './fetch.js';
import { cursorQuery, explicitCursor } from './queries.js';
import { keepFact, localFact, sharedName } from './state.js';
import { usesOfCursor } from './uses.js';

export function openCursor(
  node: source.Expression,
  cursor: pg.Expression,
  query: pg.Query | pg.DynamicQuery,
  context: Context,
): pg.PlStatement[] {
  return [
    { kind: 'open', cursor, query },
    ...keepFact(node, 'found', make.NULL, context),
    ...keepFact(node, 'rowcount', make.number(0), context),
  ];
}

export function closeCursor(
  node: source.Expression,
  cursor: pg.Expression,
  context: Context,
): pg.PlStatement[] {
  const keepsName = sharedName(explicitCursor(node, context));
  // Another routine may open a cursor variable again.
  const recount = explicitCursor(node, context) ? [] : keepFact(node, 'rowcount', make.number(0), context);
  return [{ kind: 'close', cursor }, ...(keepsName ? [] : [make.assign(cursor, make.NULL)]), ...recount];
}

export function convertCursorStatement(
  node: oracle.Open | oracle.OpenFor | oracle.Fetch | oracle.Close,
  context: Context,
): pg.PlStatement[] {
  const handle = localFact(node.cursor, 'handle', context);
  if (handle.kind === 'variable') return convertOn(handle, node, context);
  // These statements take nothing but a variable.
  const held = frameOf(context).body.temporary('v_cursor', make.type('refcursor'));
  return [
    ...(node.kind === 'openFor' ? [] : [make.assign(held, handle)]),
    ...convertOn(held, node, context),
    ...(node.kind === 'fetch' ? [] : assignTo(node.cursor, typed(held, { kind: 'cursor' }), context)),
  ];
}

function convertOn(
  cursor: pg.Expression,
  node: oracle.Open | oracle.OpenFor | oracle.Fetch | oracle.Close,
  context: Context,
): pg.PlStatement[] {
  switch (node.kind) {
    case 'open':
      return openExplicit(node, cursor, context);
    case 'openFor': {
      const query =
        node.source.kind === 'query'
          ? withResultNames(convertQuery(node.source, bindingAtOpen(context)), context)
          : dynamicQuery(node.source, node.using, context);
      // A variable that names an open cursor would have PostgreSQL open another of that name.
      const freeing = isFirstOpening(node, frameOf(context).block) ? [] : [make.assign(cursor, make.NULL)];
      return [...freeing, ...openCursor(node.cursor, cursor, query, context)];
    }
    case 'close':
      return [...requireOpen(node, cursor, context), ...closeCursor(node.cursor, cursor, context)];
    case 'fetch':
      return [
        ...requireOpen(node, cursor, context),
        ...(node.into.bulk ? fetchMany : fetchOne)(node, cursor, context),
      ];
  }
}

function openExplicit(node: oracle.Open, cursor: pg.Expression, context: Context): pg.PlStatement[] {
  if (sharedName(explicitCursor(node.cursor, context))) report(context, packageCursorEnds, node);
  const { query } = cursorQuery(node.cursor, bindingAtOpen(context));
  const locking: pg.Perform = {
    kind: 'perform',
    query: make.select([make.number(1)], { from: [make.derivedTable(query, 'locked')] }),
  };
  return [...(onlyLocks(node, context) ? [locking] : []), ...openCursor(node.cursor, cursor, query, context)];
}

/** Oracle locks the rows of a cursor as it opens, and PostgreSQL as they are fetched. */
function onlyLocks({ cursor: used }: oracle.Open, context: Context): boolean {
  const cursor = explicitCursor(used, context);
  const lock = cursor?.node.query?.forUpdate;
  if (!cursor || !lock || lock.wait === 'skip locked') return false;
  const owner = frames.get(cursor.context);
  // Any routine may fetch from a package's cursor.
  if (!owner) return !context.project.mentioned('fetchedCursor').has(cursorName(used));
  return !contains<oracle.Statement>(
    owner.block,
    (each) => each.kind === 'fetch' && cursorName(each.cursor) === cursorName(used),
  );
}

/** Whether the statement is among the routine's own, and opens a variable of it that nothing has named before. */
function isFirstOpening(node: oracle.OpenFor, block: oracle.Block): boolean {
  const name = rootName(node.cursor);
  const isUnset = block.declarations.some(
    (each) => each.kind === 'variableDeclaration' && each.name.name === name && !each.value,
  );
  const isUsedBefore = (each: oracle.Statement | source.Expression): boolean =>
    each.kind === 'label' ||
    (each.kind === 'name' && each.span.start < node.span.start && rootName(each) === name);
  const isFirstUse = usesOfCursor(node.cursor, block)[0] === node;
  return isUnset && isFirstUse && block.body.includes(node) && !contains(block, isUsedBefore);
}

const hasHandler = memoize((block: oracle.Block) => contains(block, ({ kind }) => kind === 'handler'));

/** PostgreSQL's own error for a NULL cursor is the one that stands for `VALUE_ERROR`. */
function requireOpen(
  node: oracle.Fetch | oracle.Close,
  cursor: pg.Expression,
  context: Context,
): pg.PlStatement[] {
  const { block } = frameOf(context);
  const last = usesOfCursor(node.cursor, block).findLast(({ span }) => span.start < node.span.start);
  const isDoubtful = last ? last.kind === 'close' : explicitCursor(node.cursor, context);
  return isHandledAnywhere('invalid_cursor', context) || (isDoubtful && hasHandler(block))
    ? [make.ifThen(make.isNull(cursor), [raising('invalid_cursor')])]
    : [];
}
