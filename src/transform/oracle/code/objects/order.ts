/** Objects are compared and sorted by their type's `MAP` or `ORDER` method. */
import { orderMethodUnused } from '../../../../diagnostics/catalogue/oracle-differences.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import { report, type Context } from '../../../shared/context.js';
import type { Value } from '../../../shared/dialect.js';
import { convertExpression } from '../../../shared/dispatch.js';
import { typed } from '../../../shared/expressions/values.js';
import { standIn } from '../hoisting.js';
import { callFunction } from '../routines/calls.js';
import type { Routine } from '../symbols.js';
import { isAbsent } from '../target-nodes.js';
import { typeOf } from '../trial.js';
import { methodsOf } from './methods.js';

function orderingOf({ type }: Pick<Value, 'type'>, context: Context): Routine | undefined {
  return type.kind === 'record'
    ? methodsOf(type, context, ({ method }) => method === 'map' || method === 'order')[0]
    : undefined;
}

/** Oracle does not call the method for a NULL object. */
function applied(method: Routine, objects: Value[], context: Context): Value {
  const { expression, type } = callFunction(
    method,
    objects.map((each) => ({ value: standIn(each, context) })),
    context,
  );
  const present = make.allOf(
    objects.map((each) => (each.notNull ? undefined : isAbsent(each.expression, true))),
  );
  return typed(present ? make.choose(present, expression) : expression, type);
}

export function comparableObjects(values: Value[], context: Context): pg.Expression[] | undefined {
  const [first, ...others] = values;
  const method =
    first && others.every(({ type }) => type.kind === 'record') ? orderingOf(first, context) : undefined;
  if (!first || !method) return undefined;
  if (method.node.method === 'map') return values.map((each) => applied(method, [each], context).expression);
  // `a < b` where the method gives less than 0, and so `0 < b` where it gives more for the two the other way round.
  return [make.number(0), ...others.map((other) => applied(method, [other, first], context).expression)];
}

export function objectKey(value: Value, context: Context): Value | undefined {
  const method = orderingOf(value, context);
  if (method?.node.method === 'map') return applied(method, [value], context);
  if (method) report(context, orderMethodUnused, value, method.node.name.written);
  return undefined;
}

/** `MIN` and `MAX`, which PostgreSQL lacks for composite types. */
export function extremeObject(node: source.Call, context: Context): Value | undefined {
  const [name, argument] = [node.name.length === 1 && node.name[0]?.name, node.arguments[0]?.value];
  if (
    (name !== 'min' && name !== 'max') ||
    !argument ||
    node.over ||
    node.keep ||
    !context.project.oracle.hasTypeBodies
  )
    return undefined;
  if (!orderingOf({ type: typeOf(argument, context) }, context)) return undefined;
  const value = convertExpression(argument, context);
  const orderBy: pg.OrderItem[] = [
    { value: (objectKey(value, context) ?? value).expression, descending: name === 'max', nulls: 'last' },
  ];
  return typed(
    {
      kind: 'subscript',
      array: { ...make.call('array_agg', value.expression), orderBy },
      index: make.number(1),
    },
    value.type,
  );
}
