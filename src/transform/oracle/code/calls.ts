/** Calls of the input's own subprograms. */
import { isNumeric, UNKNOWN, type SqlType } from '../../../analyze/types.js';
import { wrongArgumentCount, unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { contains, sameTree } from '../../../syntax/walk.js';
import { fail, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/expressions/expression.js';
import { typed } from '../../shared/expressions/values.js';
import { coerce } from '../../shared/types.js';
import { assignTo } from './assignments.js';
import { isPipelined, isProcedure, outputType, RESULT } from './routines.js';
import { frames, type Routine } from './symbols.js';

function argumentOf(routine: Routine, index: number, given: source.Argument[]): source.Argument | undefined {
  return given.find(({ name }, at) =>
    name ? name.name === routine.parameters[index]?.node.name.name : at === index,
  );
}

function likeness(from: SqlType, to: SqlType): number {
  if ('name' in from && 'name' in to) return sameTree(from.name, to.name) ? 3 : 0;
  return from.kind === to.kind
    ? 3
    : isNumeric(from) && isNumeric(to)
      ? 2
      : Number([from.kind, to.kind].includes('string'));
}

export function pickOverload(
  overloads: Routine[],
  given: source.Argument[],
  isFunction: boolean,
  context: Context,
): Routine {
  const fitting = overloads.filter((routine) => {
    const found = routine.parameters.map((_, index) => argumentOf(routine, index, given));
    return (
      Boolean(routine.returns) === isFunction &&
      given.every((each) => found.includes(each)) &&
      routine.parameters.every(({ node }, index) => found[index] ?? node.default)
    );
  });
  const score = (routine: Routine): number =>
    routine.parameters.reduce((sum, { type }, index) => {
      const argument = argumentOf(routine, index, given);
      return (
        sum +
        (argument ? likeness(convertExpression(argument.value, { ...context, silent: true }).type, type) : 0)
      );
    }, 0);
  return (
    (fitting.length > 1 ? fitting.toSorted((left, right) => score(right) - score(left)) : fitting)[0] ??
    fail(wrongArgumentCount, context, overloads[0]?.node.name.written ?? '')
  );
}

/** PL/pgSQL takes only a plain variable of the very type for an output, so any other target gets a stand-in. */
function bind(
  routine: Routine,
  given: source.Argument[],
  context: Context,
  before: pg.PlStatement[],
  after: pg.PlStatement[],
): pg.Argument[] {
  // PostgreSQL 15 loses track of outputs where positions and names are mixed.
  const byName = given.length < routine.parameters.length || given.some(({ name }) => name);
  const own = routine.parameters.flatMap(({ node, name, type }, index): pg.Argument[] => {
    const argument = argumentOf(routine, index, given);

    if (!argument) return [];
    const value = convertExpression(argument.value, context);
    const isDirect =
      value.expression.kind === 'variable' &&
      sameTree(outputType(value.type, context), outputType(type, context));
    // `CALL` takes no subquery.
    const needsVariable =
      node.mode === 'in'
        ? isProcedure(routine) && contains(value.expression, ({ kind }) => kind === 'query')
        : !isDirect;
    if (!needsVariable || !context.body)
      return [
        {
          name: byName ? name : undefined,
          value: node.mode === 'in' ? coerce(value, type, 'argument', context) : value.expression,
        },
      ];
    const held = context.body.temporary(`v_${node.name.name}_argument`, outputType(type, context));
    if (node.mode !== 'out') before.push(make.assign(held, coerce(value, type, 'assign', context)));
    if (node.mode !== 'in') after.push(...assignTo(argument.value, typed(held, type), context));
    return [{ name: byName ? name : undefined, value: held }];
  });
  return [
    ...routine.captured.map(({ value: { expression } }) => ({
      name: byName && expression.kind === 'variable' ? expression.name : undefined,
      value: expression,
    })),
    ...own,
  ];
}

export function callProcedure(
  routine: Routine,
  given: source.Argument[],
  context: Context,
  result?: pg.Expression,
): pg.PlStatement[] {
  const [before, after]: [pg.PlStatement[], pg.PlStatement[]] = [[], []];
  const values = bind(routine, given, context, before, after);
  return [
    ...before,
    {
      kind: 'callProcedure',
      name: routine.name,
      arguments: result
        ? [...values, { name: values.every(({ name }) => name) ? RESULT : undefined, value: result }]
        : values,
    },
    ...after,
  ];
}

export function plainCall(routine: Routine, given: source.Argument[], context: Context): pg.Call {
  return { kind: 'call', name: routine.name, arguments: bind(routine, given, context, [], []) };
}

export function callFunction(routine: Routine, given: source.Argument[], context: Context): Value {
  const type =
    routine.returns?.kind === 'string'
      ? { kind: 'string' as const, fixed: false }
      : (routine.returns ?? UNKNOWN);
  if (!isProcedure(routine)) {
    const call = plainCall(routine, given, context);
    return typed(isPipelined(routine.node) ? { kind: 'array', items: make.select([call]) } : call, type);
  }
  const frame =
    frames.get(context) ?? fail(unsupportedConstruct, context, 'a function with OUT parameters in SQL');
  const result = frame.body.temporary(`v_${routine.node.name.name}_result`, outputType(type, context));
  frame.hoisted.push(...callProcedure(routine, given, context, result));
  return typed(result, type);
}
