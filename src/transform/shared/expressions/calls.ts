import { BIGINT, isNumeric } from '../../../analyze/types.js';
import { unknownName } from '../../../diagnostics/catalogue/shared.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { contains, type Kinded } from '../../../syntax/walk.js';
import { fail, Slot, type Context } from '../context.js';
import { convertExpression } from '../dispatch.js';
import { convertOrder } from '../queries/order.js';
import { coerce } from '../types.js';
import { intervalOf } from './values.js';

/** The `WINDOW` clause of the enclosing `SELECT`. */
export const namedWindows = new Slot<NonNullable<source.Select['windows']>>();

/** Adds the source call's `DISTINCT`, `WITHIN GROUP` (as the aggregate's own order) and `OVER`. */
export function withAggregateClauses(target: pg.Call, node: source.Call, context: Context): pg.Call {
  return {
    ...target,
    distinct: node.distinct,
    orderBy:
      node.withinGroup && !target.withinGroup ? convertOrder(node.withinGroup, context) : target.orderBy,
    over: node.over && convertWindow(node.over, context),
  };
}

function convertWindow(node: source.Window, context: Context): pg.Window {
  const { partitionBy, orderBy, frame } = spelledOut(node, context);
  const bound = ({ direction, offset }: source.FrameBound): pg.FrameBound => {
    const value = offset && convertExpression(offset, context);
    // Oracle counts a range of dates in days.
    const sorted =
      value && frame?.unit === 'range' && orderBy[0] && convertExpression(orderBy[0].value, context);
    if (sorted && sorted.type.kind === 'timestamp' && isNumeric(value.type))
      return { direction, offset: intervalOf(value.expression, 'day') };
    return {
      direction,
      offset:
        value && (frame?.unit === 'range' ? value.expression : coerce(value, BIGINT, 'operand', context)),
    };
  };
  const { key } = context.project.dialect.values;
  return {
    partitionBy: partitionBy.map((each) => key(convertExpression(each, context), context).expression),
    orderBy: convertOrder(orderBy, context),
    frame: frame && { unit: frame.unit, start: bound(frame.start), end: frame.end && bound(frame.end) },
  };
}

function spelledOut(window: source.Window, context: Context): source.Window {
  const { base: name } = window;
  if (!name) return window;
  const windows = namedWindows.get(context) ?? [];
  const named =
    windows.find((each) => each.name.name === name.name) ?? fail(unknownName, context, name.written);
  const base = spelledOut(
    named.window,
    namedWindows.with(
      context,
      windows.filter((each) => each !== named),
    ),
  );
  return {
    partitionBy: [...base.partitionBy, ...window.partitionBy],
    orderBy: [...base.orderBy, ...window.orderBy],
    frame: window.frame ?? base.frame,
  };
}

/** Whether an aggregate of the query's own level is among these source nodes. */
export function hasAggregate(root: unknown, context: Context): boolean {
  const { isAggregate } = context.project.dialect.values;
  return contains<source.Call | source.Query>(
    root,
    (node) => node.kind === 'call' && !node.over && isAggregate(node),
    (node: Kinded) => node.kind === 'query',
  );
}
