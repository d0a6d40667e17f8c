/** What a handler, and the routines that it calls, can learn of the error. */
import { ORACLE_ERROR_FUNCTIONS } from '../../../analyze/index/code.js';
import { INTEGER, TEXT } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import { replaceStatements } from '../../../postgres/statement-lists.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { bareName } from '../../../syntax/parts.js';
import { listsOf } from '../../../syntax/plsql-statements.js';
import { contains } from '../../../syntax/walk.js';
import { type Context } from '../../shared/context.js';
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
  const forgetting = (): pg.PlStatement => make.perform(make.helper('forget_error'));
  return [
    make.perform(
      refinedFrom(state)
        ? make.helper('note_caught_error', ...(refinedFrom(state) ?? []))
        : make.helper('note_error', state, ...facts),
    ),
    ...replaceStatements(converted, (each) => (each.kind === 'return' ? [forgetting(), each] : undefined)),
    ...(node.kind === 'return' ? [] : [forgetting()]),
  ];
}

/** `SQLCODE`, `SQLERRM`, and the error stack and backtrace of `DBMS_UTILITY`. */
type Fact = 'sqlstate' | 'message' | 'detail' | 'context';

/** Outside a handler, a routine asks about the error that its caller is handling. */
function factOf(item: Fact, context: Context): pg.Expression {
  const caught = caughtStates.get(context);
  if (caught) return item === 'sqlstate' ? caught : { kind: 'caught', item };
  return context.routine !== undefined || frames.get(context) === undefined
    ? make.helper('noted_error', make.string(item))
    : make.NULL;
}

export function errorStack(context: Context): pg.Expression {
  return make.helper(
    'error_stack',
    ...(['sqlstate', 'message', 'detail'] as const).map((item) => factOf(item, context)),
  );
}

/** `SQLCODE`, `SQLERRM`, and what `DBMS_UTILITY` and `UTL_CALL_STACK` tell of the error. */
export function errorFunction(
  qualified: string,
  given: source.Argument[],
  context: Context,
): Value | undefined {
  const name = qualified.replace(/^(sys\.)?(dbms_utility|utl_call_stack)\./, '');
  if (!ORACLE_ERROR_FUNCTIONS.includes(name) || (name.startsWith('error_') && name === qualified))
    return undefined;
  const [state, message] = [factOf('sqlstate', context), factOf('message', context)];
  const refined = refinedFrom(state);
  const [first] = given.map(({ value }) => value);
  const number = (): pg.Expression =>
    first ? coerce(convertExpression(first, context), INTEGER, 'argument', context) : make.number(1);
  switch (name) {
    case 'sqlcode':
      return typed(make.helper('sqlcode', ...(refined ?? [state])), INTEGER, true);
    case 'sqlerrm':
      return typed(
        first && bareName(first) !== 'sqlcode'
          ? make.helper('oracle_message', number())
          : make.helper('sqlerrm', ...(refined ?? [state, message])),
        TEXT,
        true,
      );
    case 'format_error_stack':
      return typed(errorStack(context), TEXT, caughtStates.get(context) !== undefined);
    case 'error_depth':
      return typed(
        make.call(
          'coalesce',
          make.call('regexp_count', errorStack(context), make.string('(?n)^(ORA-\\d{5}: |User-Defined)')),
          make.number(0),
        ),
        INTEGER,
        true,
      );
    case 'error_number':
      return typed(
        make.cast(make.helper('stack_line', errorStack(context), number(), make.string('number')), 'integer'),
        INTEGER,
      );
    case 'error_msg':
      return typed(make.helper('stack_line', errorStack(context), number(), make.string('message')), TEXT);
    default:
      return typed(factOf('context', context), TEXT);
  }
}

/** What `oracle_state` is given, which other helpers also take. */
function refinedFrom(state: pg.Expression): pg.Expression[] | undefined {
  return state.kind === 'call' && state.name.name === 'oracle_state'
    ? state.arguments.map(({ value }) => value)
    : undefined;
}
