/** The window functions that have more forms in Oracle than in PostgreSQL. */
import { BIGINT, DECIMAL, INTEGER, isNumeric, type SqlType } from '../../../analyze/types.js';
import { wrongArgumentCount } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { fail } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import {
  convertBuiltin,
  type Builtin,
  type BuiltinCall,
  type BuiltinTable,
} from '../../shared/expressions/builtins.js';
import { withAggregateClauses } from '../../shared/expressions/calls.js';
import { aggregated } from '../../shared/expressions/common-builtins.js';
import { constantNumber, typed } from '../../shared/expressions/values.js';
import { convertOrder } from '../../shared/queries/order.js';
import { coerce } from '../values/coerce.js';
import { reversed, withOwnType } from './aggregates.js';
import { COMMON_BUILTINS } from './common.js';

function standard(name: string, call: BuiltinCall): Value {
  return convertBuiltin(COMMON_BUILTINS[name] as Builtin, call.node, call.context);
}

function ignoresNulls({ node }: BuiltinCall): boolean {
  return node.modifiers?.includes('ignore nulls') ?? false;
}

/** With `WITHIN GROUP`, the rank that a row of these values would have. */
function rank(name: string, type: SqlType): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const { node, context } = call;
    if (!node.withinGroup) return standard(name, call);
    if (node.withinGroup.length !== call.count) fail(wrongArgumentCount, node, name.toUpperCase());
    const values = node.withinGroup.map(({ value }, index) =>
      coerce(call.argument(index), convertExpression(value, context).type, 'operand'),
    );
    const ranked = { ...make.call(name, ...values), withinGroup: convertOrder(node.withinGroup, context) };
    return typed(type === DECIMAL ? make.cast(ranked, 'numeric') : ranked, type, true);
  };
  return { arity: [0, Infinity], becomes: `\`${name}\``, convert };
}

function edge(end: 'first' | 'last'): Builtin {
  const convert = (call: BuiltinCall): Value => {
    if (!ignoresNulls(call)) return standard(`${end}_value`, call);
    const value = call.argument(0);
    return typed(
      withAggregateClauses(make.helper(`${end}_known`, withOwnType(value)), call.node, call.context),
      value.type,
    );
  };
  return {
    arity: [1, 1],
    becomes: `\`${end}_value\`; with \`IGNORE NULLS\`, \`plport.${end}_known\``,
    convert,
  };
}

/** The values of the window's frame as an array. */
function framed(call: BuiltinCall): pg.Call {
  const value = withOwnType(call.argument(0));
  return {
    ...aggregated(call, 'array_agg', value),
    filter: ignoresNulls(call) ? make.isNull(value, true) : undefined,
  };
}

function neighbour(name: 'lag' | 'lead'): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const [value, offset, otherwise] = [call.argument(0), call.optional(1), call.optional(2)];
    // A NUMBER(p) is held as an integer, to which the default must not be rounded.
    const widens =
      value.type.kind === 'integer' &&
      otherwise !== undefined &&
      isNumeric(otherwise.type) &&
      otherwise.type.kind !== 'integer';
    const type = widens ? DECIMAL : value.type;
    if (!ignoresNulls(call))
      return widens
        ? typed(
            aggregated(
              call,
              name,
              ...call.all().map((each, index) => coerce(each, index === 1 ? INTEGER : type, 'exact')),
            ),
            type,
          )
        : standard(name, call);
    const rows = framed(call);
    const { partitionBy = [], orderBy = [] } = rows.over ?? {};
    const over: pg.Window = {
      partitionBy,
      orderBy: name === 'lag' ? orderBy : reversed(orderBy),
      frame: {
        unit: 'rows',
        start: { direction: 'preceding' },
        end: { direction: 'preceding', offset: make.number(1) },
      },
    };
    const found =
      offset && constantNumber(offset) !== 1
        ? make.helper('nth_from_end', { ...rows, over }, coerce(offset, INTEGER, 'argument'))
        : { ...make.helper('last_known', withOwnType(value)), over };
    return typed(otherwise ? make.call('coalesce', found, coerce(otherwise, type, 'operand')) : found, type);
  };
  return { arity: [1, 3], becomes: `\`${name}\`; with \`IGNORE NULLS\`, \`plport.last_known\``, convert };
}

function nthValue(call: BuiltinCall): Value {
  const [value, index] = [call.argument(0), coerce(call.argument(1), INTEGER, 'argument')];
  if (call.node.modifiers?.includes('from last'))
    return typed(make.helper('nth_from_end', framed(call), index), value.type);
  return typed(
    ignoresNulls(call)
      ? { kind: 'subscript', array: framed(call), index }
      : aggregated(call, 'nth_value', withOwnType(value), index),
    value.type,
  );
}

function ratio(call: BuiltinCall): Value {
  const value = coerce(call.argument(0), DECIMAL, 'exact');
  return typed(
    make.binary(value, '/', make.call('nullif', aggregated(call, 'sum', value), make.number(0))),
    DECIMAL,
  );
}

export const ANALYTIC_BUILTINS: BuiltinTable = {
  rank: rank('rank', BIGINT),
  dense_rank: rank('dense_rank', BIGINT),
  percent_rank: rank('percent_rank', DECIMAL),
  cume_dist: rank('cume_dist', DECIMAL),
  first_value: edge('first'),
  last_value: edge('last'),
  lag: neighbour('lag'),
  lead: neighbour('lead'),
  nth_value: { arity: [2, 2], becomes: '`nth_value`', convert: nthValue },
  ratio_to_report: { arity: [1, 1], becomes: 'a quotient by `sum`', convert: ratio },
};
