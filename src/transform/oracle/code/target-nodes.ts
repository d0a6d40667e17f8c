/** Parts of the target tree that several rules build, or ask about. */
import type { SqlType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { contains } from '../../../syntax/walk.js';
import type { Context } from '../../shared/context.js';
import { targetType } from '../../shared/types.js';

export function rowAs(type: SqlType, items: pg.Expression[], context: Context): pg.Expression {
  return make.cast({ kind: 'row', explicit: true, items }, targetType(type, 'signature', context));
}

export function returnRowsOf(call: pg.Call): pg.PlStatement[] {
  return [
    { kind: 'returnQuery', query: make.select([make.STAR], { from: [{ kind: 'tableFunction', call }] }) },
    { kind: 'return' },
  ];
}

/** Whether it may matter how often, and when, an expression is worked out. */
export function callsRoutine(expression: pg.Expression): boolean {
  return contains<pg.Expression>(
    expression,
    (node) =>
      node.kind === 'call' &&
      node.name.schema !== make.RUNTIME_SCHEMA &&
      (!node.builtin || node.name.name === 'nextval'),
  );
}

export function wholeRow(alias: string, type: SqlType, context: Context): pg.Expression {
  return rowAs(type, [{ kind: 'star', table: alias }], context);
}

/** `IS NULL` would also hold for an object whose attributes are all NULL. */
export function isAbsent(object: pg.Expression, negated = false): pg.Expression {
  return make.binary(object, negated ? 'is distinct from' : 'is not distinct from', make.NULL);
}

export function functionOf(
  name: pg.ObjectName,
  type: pg.Type,
  body: pg.CreateRoutine['body'],
): pg.CreateRoutine {
  return {
    kind: 'createRoutine',
    routine: 'function',
    name,
    parameters: [],
    returns: { kind: 'value', type },
    body,
  };
}
