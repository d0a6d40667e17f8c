/** What a handler, and the routines that it calls, can learn of the error. */
import { ORACLE_ERROR_FUNCTIONS } from '../../../analyze/index/code.js';
import { INTEGER, TEXT } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { namesOf } from '../../../syntax/names.js';
import type * as oracle from '../../../syntax/oracle.js';
import { listsOf } from '../../../syntax/plsql-statements.js';
import { contains, sameTree } from '../../../syntax/walk.js';
import { type Context } from '../../shared/context.js';
import { replaceStatements } from '../../shared/control/lists.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import { typed } from '../../shared/expressions/values.js';
import { coerce } from '../../shared/types.js';
import { caughtStates, frames } from './symbols.js';

/** Whether the node is in a handler, and itself calls a routine that asks about the error. */
export function passesErrorOn(node: oracle.Statement, context: Context): boolean {
  if (!caughtStates.get(context)) return false;
  const { callGraph, errorAskers } = context.project;
  const inner = new Set<unknown>(listsOf(node).flat());
  return contains<source.Expression | oracle.Subprogram>(
    node,
    (each) => callGraph.calleesOf(each).some((key) => errorAskers.has(key)),
    (each) => inner.has(each) || each.kind === 'subprogram',
  );
}

/** A statement of a handler, with the error noted while it calls a routine that asks about it. */
export function withErrorNoted(
  node: oracle.Statement,
  converted: pg.PlStatement[],
  context: Context,
): pg.PlStatement[] {
  const state = caughtStates.get(context);
  if (!state || !passesErrorOn(node, context)) return converted;
  const facts = (['message', 'context'] as const).map((item): pg.Expression => ({ kind: 'caught', item }));
  const forgetting = (): pg.PlStatement =>
    make.perform(make.helper('note_error', make.NULL, make.NULL, make.NULL));
  return [
    make.perform(make.helper('note_error', state, ...facts)),
    ...replaceStatements(converted, (each) => (each.kind === 'return' ? [forgetting(), each] : undefined)),
    ...(node.kind === 'return' ? [] : [forgetting()]),
  ];
}

/** `SQLCODE`, `SQLERRM`, and the error stack and backtrace of `DBMS_UTILITY`. */
export function errorFunction(name: string, given: source.Argument[], context: Context): Value | undefined {
  if (!ORACLE_ERROR_FUNCTIONS.includes(name.replace(/^(sys\.)?dbms_utility\./, ''))) return undefined;
  const caught = caughtStates.get(context);
  const isInRoutine = context.routine !== undefined || frames.get(context) === undefined;
  const fact = (item: 'sqlstate' | 'message' | 'context'): pg.Expression =>
    caught
      ? { kind: 'caught', item }
      : isInRoutine
        ? make.helper('noted_error', make.string(item))
        : make.NULL;
  const state = caught ?? fact('sqlstate');
  if (name === 'sqlcode') return typed(make.helper('sqlcode', state), INTEGER, true);
  if (name.endsWith('backtrace')) return typed(fact('context'), TEXT);
  const [number] = given.map(({ value }) => value);
  if (
    number &&
    !sameTree(
      namesOf(number).map((part) => part.name),
      ['sqlcode'],
    )
  ) {
    const code = coerce(convertExpression(number, context), INTEGER, 'argument', context);
    return typed(make.helper('oracle_message', code), TEXT, true);
  }
  const message = make.helper('sqlerrm', state, fact('message'));
  if (name === 'sqlerrm') return typed(message, TEXT, true);
  const stack = make.binary(message, '||', make.call('chr', make.number(10)));
  return typed(caught ? stack : make.choose(make.isNull(state, true), stack), TEXT, caught !== undefined);
}
