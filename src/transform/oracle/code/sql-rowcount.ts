/** `SQL%ROWCOUNT`, `SQL%FOUND` and `SQL%NOTFOUND`. */
import { SET_THE_COUNT, readsCount } from '../../../analyze/link/row-counts.js';
import { BOOLEAN, INTEGER } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { isImplicitCursor } from '../../../syntax/plsql-statements.js';
import { contains, walkKinds } from '../../../syntax/walk.js';
import { type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { typed } from '../../shared/expressions/values.js';
import { memoize } from '../../shared/memoize.js';
import { settingValue, storeSetting } from './settings.js';
import { frameOf } from './symbols.js';

type Node = oracle.Statement | oracle.Subprogram | source.Expression;
const SETTING = make.string('plport.row_count');

export function ownCount(context: Context): pg.Expression {
  return frameOf(context).body.singleton('v_row_count', make.type('integer'));
}

export function implicitAttribute(attribute: string, context: Context): Value | undefined {
  if (attribute === 'isopen') return typed(make.FALSE, BOOLEAN);
  const stored = make.cast(settingValue(SETTING), 'integer');
  const count = context.project.oracle.countsAcrossCalls ? stored : ownCount(context);
  if (attribute === 'rowcount') return typed(count, INTEGER);
  const operator = attribute === 'found' ? '>' : attribute === 'notfound' ? '=' : undefined;
  return operator && typed(make.binary(count, operator, make.number(0)), BOOLEAN);
}

interface CountUses {
  /** For each read of the count, the last statement before it that sets it, if there is one. */
  readAfter: Set<Node | undefined>;
  readsBulkCount: boolean;
  isReadInHandler: boolean;
}

/** Every statement of a body asks, so the body is searched once. */
const usesIn = memoize((block: oracle.Block): CountUses => {
  const uses: CountUses = { readAfter: new Set(), readsBulkCount: false, isReadInHandler: false };
  let last: Node | undefined;
  walkKinds<Node | oracle.Handler>(block, [...SET_THE_COUNT, 'handler', 'attribute'], (node) => {
    if (node.kind === 'handler') uses.isReadInHandler ||= contains(node, readsCount);
    else if (SET_THE_COUNT.includes(node.kind)) last = node;
    else if (readsCount(node)) uses.readAfter.add(last);
    else uses.readsBulkCount ||= isImplicitCursor(node, 'bulk_rowcount');
    return true;
  });
  return uses;
});

export function isCountRead(context: Context): boolean {
  return context.project.oracle.countsAcrossCalls || usesIn(frameOf(context).block).readAfter.size > 0;
}

/** Whether the count is read between this statement and the next that sets it. */
export function isCountReadAfter(statement: oracle.Statement, context: Context): boolean {
  return usesIn(frameOf(context).block).readAfter.has(statement);
}

/** Keeps the count of the statement just run, or the one given, where it is read. */
export function keepingCount(context: Context, given?: pg.Expression): pg.PlStatement[] {
  if (!isCountRead(context) && (given || !usesIn(frameOf(context).block).readsBulkCount)) return [];
  const count = ownCount(context);
  const kept: pg.PlStatement = given
    ? make.assign(count, given)
    : { kind: 'getDiagnostics', items: [{ target: count, item: 'row_count' }] };
  return context.project.oracle.countsAcrossCalls
    ? [kept, storeSetting(SETTING, make.cast(count, 'text'))]
    : [kept];
}

export function isCountReadInHandler(context: Context): boolean {
  return usesIn(frameOf(context).block).isReadInHandler;
}
