/** Calls of the input's own subprograms. */
import { TEXT, UNKNOWN, type SqlType } from '../../../../analyze/types.js';
import { unsupportedConstruct } from '../../../../diagnostics/catalogue/shared.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import { contains, sameTree } from '../../../../syntax/walk.js';
import { fail, type Context } from '../../../shared/context.js';
import { callTakingError, callWithFacts } from '../../../shared/control/hand-back.js';
import type { Value } from '../../../shared/dialect.js';
import { convertExpression } from '../../../shared/dispatch.js';
import { hasKnownText } from '../../../shared/dynamic/index.js';
import { typed } from '../../../shared/expressions/values.js';
import { coerce } from '../../../shared/types.js';
import { assignTo } from '../assignments.js';
import { withoutGaps } from '../collections/forms.js';
import { convertPassedText } from '../dispatch.js';
import { textSources } from '../dynamic/text.js';
import { capturedName, frames, inWrite, type Routine } from '../symbols.js';
import { reportAbsentBody } from './absent-bodies.js';
import { isExecuted } from './executed-parameters.js';
import { nameInSql } from './no-data-found.js';
import { argumentOf } from './overloads.js';
import {
  defaultOf,
  factsOf,
  isPipelined,
  isProcedure,
  outputType,
  RESULT,
  takesError,
} from './signatures.js';

interface Bound {
  values: pg.Argument[];
  before: pg.PlStatement[];
  after: pg.PlStatement[];
}

/** A `DATE` drops the fraction of a second, which its PostgreSQL type would round. */
function isDate(type: SqlType): boolean {
  return type.kind === 'timestamp' && type.legacy !== undefined;
}

/** PL/pgSQL takes only a plain variable of the very type for an output, so any other target gets a stand-in. */
function bind(routine: Routine, given: source.Argument[], context: Context): Bound {
  reportAbsentBody(routine, context);
  // PostgreSQL 15 loses track of outputs where positions and names are mixed.
  const byName = given.length < routine.parameters.length || given.some(({ name }) => name);
  const bound: Bound = { values: [], before: [], after: [] };
  const pass = (name: string, value: pg.Expression): void =>
    void bound.values.push({ name: byName ? name : undefined, value });
  for (const variable of routine.captured) pass(capturedName(variable), variable.value.expression);
  routine.parameters.forEach(({ node, name, type }, index) => {
    const argument = argumentOf(routine, index, given);
    if (!argument) {
      const fallback = routine.context.body && defaultOf(routine, index);
      return fallback?.isPassed ? pass(name, fallback.value) : undefined;
    }
    const isStatement =
      frames.get(context) &&
      isExecuted(routine, index) &&
      hasKnownText(argument.value, textSources(context), context);
    const value = isStatement
      ? typed(convertPassedText(argument.value, context), TEXT)
      : convertExpression(argument.value, context);
    // `CALL` takes no subquery.
    const needsVariable =
      node.mode === 'in'
        ? isProcedure(routine) && contains(value.expression, ({ kind }) => kind === 'query')
        : value.expression.kind !== 'variable' ||
          !sameTree(outputType(value.type, context), outputType(type, context)) ||
          isDate(value.type) !== isDate(type);
    if (!needsVariable || !context.body)
      return pass(
        name,
        node.mode === 'in'
          ? coerce(value, type, routine.isOverloaded ? 'exact' : 'argument', context)
          : value.expression,
      );
    const held = context.body.temporary(`v_${node.name.name}_argument`, outputType(type, context));
    if (node.mode !== 'out') bound.before.push(make.assign(held, coerce(value, type, 'assign', context)));
    if (node.mode !== 'in') bound.after.push(...assignTo(argument.value, typed(held, type), context));
    pass(name, held);
  });
  return bound;
}

export function callProcedure(
  routine: Routine,
  given: source.Argument[],
  context: Context,
  result?: pg.Expression,
): pg.PlStatement[] {
  const { values, before, after } = bind(
    takesError(routine, context) ? { ...routine, isSecondForm: true } : routine,
    given,
    context,
  );
  const isComplete = values.length === routine.captured.length + routine.parameters.length;
  if (result)
    values.push({
      name: isComplete && !values.some(({ name }) => name) ? undefined : RESULT,
      value: result,
      isResult: true,
    });
  const call: pg.CallProcedure = { kind: 'callProcedure', name: routine.name, arguments: values };
  // Arguments are all named or all in order.
  return [
    ...before,
    ...(takesError(routine, context)
      ? callTakingError(call, [], factsOf(routine))
      : [callWithFacts(call, factsOf(routine))]),
    ...after,
  ];
}

export function plainCall(routine: Routine, given: source.Argument[], context: Context): pg.Call {
  const name = context.scope || inWrite.get(context) ? nameInSql(routine) : routine.name;
  return { kind: 'call', name, arguments: bind(routine, given, context).values };
}

export function callFunction(routine: Routine, given: source.Argument[], context: Context): Value {
  const type = routine.returns ?? UNKNOWN;
  if (!isProcedure(routine) && !takesError(routine, context)) {
    const call = plainCall(routine, given, context);
    return isPipelined(routine)
      ? typed(
          { kind: 'array', items: make.select([call]) },
          type.kind === 'collection' ? withoutGaps(type) : type,
        )
      : typed(call, type);
  }
  const frame = context.scope?.tables.length ? undefined : frames.get(context);
  if (!frame) return fail(unsupportedConstruct, context, 'a function with OUT parameters in SQL');
  const result = frame.body.temporary(`v_${routine.node.name.name}_result`, outputType(type, context));
  frame.hoisted.push(...callProcedure(routine, given, context, result));
  return typed(result, type);
}
