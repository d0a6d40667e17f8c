/** Aggregates, alone, over a window and with `KEEP`. */
import { BIGINT, DECIMAL, TEXT, type SqlType } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { fail } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import type { Builtin, BuiltinCall, BuiltinTable } from '../../shared/expressions/builtins.js';
import { withAggregateClauses } from '../../shared/expressions/calls.js';
import { aggregated, extremeOf } from '../../shared/expressions/common-builtins.js';
import { extract, runsCode, typed, UTC } from '../../shared/expressions/values.js';
import { convertOrder } from '../../shared/queries/order.js';
import { coerce, nonEmpty, toText } from '../values/coerce.js';
import { asNumber } from '../values/operators.js';
import { atZone, isZoned } from '../values/time-zones.js';
import { targetType } from '../values/types.js';

const WHOLE_PARTITION: pg.Window['frame'] = {
  unit: 'rows',
  start: { direction: 'preceding' },
  end: { direction: 'following' },
};

export function reversed(order: pg.OrderItem[]): pg.OrderItem[] {
  return order.map(({ value, descending, nulls }) => ({
    value,
    descending: !descending,
    nulls: nulls && (nulls === 'first' ? 'last' : 'first'),
  }));
}

/** An aggregate that takes its rows in this order. Over a window, PostgreSQL wants the order there. */
function ordered(target: pg.Call, orderBy: pg.OrderItem[], { node, context }: BuiltinCall): pg.Call {
  const { over } = withAggregateClauses(target, { ...node, withinGroup: undefined }, context);
  if (!over) return { ...target, orderBy };
  return {
    ...target,
    over: orderBy.length > 0 ? { partitionBy: over.partitionBy, orderBy, frame: WHOLE_PARTITION } : over,
  };
}

/** A constant has no type of its own, which a function of any type needs. */
export function withOwnType(value: Value): pg.Expression {
  const { kind } = value.expression;
  return kind === 'string' || kind === 'null'
    ? make.cast(value.expression, targetType(value.type, 'signature'))
    : value.expression;
}

function gathered(value: pg.Expression, orderBy: pg.OrderItem[], call: BuiltinCall): pg.Call {
  return ordered(make.call('array_agg', value), orderBy, call);
}

function ranking({ node: { keep }, context }: BuiltinCall): pg.OrderItem[] {
  const order = convertOrder(keep?.orderBy ?? [], context);
  return keep?.end === 'last' ? reversed(order) : order;
}

/** The values as an array, where PostgreSQL's aggregate cannot pick them: with `KEEP`, and `DISTINCT` over a window. */
function pickedValues(value: pg.Expression, call: BuiltinCall): pg.Expression | undefined {
  const { keep, distinct, over } = call.node;
  if (!keep && !(distinct && over)) return undefined;
  const order = ranking(call);
  const ranks = make.call('jsonb_build_array', ...order.map((item) => item.value));
  const all = gathered(value, order, call);
  const kept = keep ? make.helper('leading_values', all, gathered(ranks, order, call)) : all;
  return distinct ? make.helper('distinct_values', kept) : kept;
}

function extreme(name: 'min' | 'max'): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const value = call.argument(0);
    const expression = withOwnType(value);
    const aggregate = (each: pg.Expression): pg.Call => ({
      ...aggregated(call, name, each),
      distinct: undefined,
    });
    if (!call.node.keep)
      return typed(extremeOf({ ...value, expression }, aggregate, call.context), value.type);
    // The first row by the ranking, and then by the value.
    const order = [
      ...ranking(call),
      {
        value: expression,
        descending: name === 'max',
        nulls: name === 'max' ? ('last' as const) : undefined,
      },
    ];
    const first: pg.Expression = call.node.over
      ? ordered(make.call('first_value', expression), order, call)
      : { kind: 'subscript', array: gathered(expression, order, call), index: make.number(1) };
    return typed(first, value.type);
  };
  return { arity: [1, 1], becomes: `\`${name}\``, aggregate: true, convert };
}

function count(call: BuiltinCall): Value {
  const value = call.argument(0);
  const picked = pickedValues(value.expression.kind === 'star' ? make.number(1) : withOwnType(value), call);
  const counted =
    picked &&
    make.call(
      'coalesce',
      make.call('cardinality', make.call('array_remove', picked, make.NULL)),
      make.number(0),
    );
  return typed(counted ?? aggregated(call, 'count', value.expression), BIGINT, true);
}

function statistic(name: string): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const value = asNumber(call.argument(0));
    const { type, expression } = value;
    const picked = pickedValues(coerce(value, DECIMAL, 'exact'), call);
    if (picked) return typed(make.helper('statistic', make.string(name), picked), DECIMAL);
    const result = aggregated(call, name, expression);
    // Of one value, these two give 0 and not NULL.
    const isZeroOfOne = name === 'stddev' || name === 'variance';
    if (isZeroOfOne && runsCode(expression))
      return typed(
        make.helper(
          'statistic',
          make.string(name),
          aggregated(call, 'array_agg', coerce(value, DECIMAL, 'exact')),
        ),
        DECIMAL,
      );
    if (isZeroOfOne)
      return typed(make.call('coalesce', result, aggregated(call, 'var_pop', expression)), DECIMAL);
    if (type.kind === 'float' || type.kind === 'unknown' || type.kind === 'interval')
      return typed(result, type);
    return typed(result, name === 'sum' && type.kind === 'integer' && type.bytes === 4 ? BIGINT : DECIMAL);
  };
  return { arity: [1, 1], becomes: `\`${name}\``, aggregate: true, convert };
}

function plain(name: string, type: SqlType, count: number, differs?: string): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const result = aggregated(
      call,
      name,
      ...call.all().map((value) => coerce(value, type, type === BIGINT ? 'exact' : 'operand')),
    );
    return typed(type === DECIMAL ? make.cast(result, 'numeric') : result, type);
  };
  return { arity: [count, count], becomes: `\`${name}\``, differs, aggregate: true, convert };
}

function list(call: BuiltinCall, separator: pg.Expression): Value {
  const { node, context } = call;
  const value = call.argument(0);
  const order = convertOrder(node.withinGroup ?? [], context);
  if (!node.distinct)
    return typed(ordered(make.call('string_agg', toText(value), separator), order, call), TEXT);
  // With DISTINCT, PostgreSQL sorts only by the argument itself.
  const texts = make.helper(
    'distinct_values',
    gathered(toText(value), order.length > 0 ? order : [{ value: value.expression }], call),
  );
  return typed(nonEmpty(make.call('array_to_string', texts, separator)), TEXT);
}

function listAggregate(call: BuiltinCall): Value {
  const given = call.optional(1);
  return list(
    call,
    !given || given.type.kind === 'null'
      ? make.string('')
      : given.notNull
        ? toText(given)
        : make.call('concat', toText(given)),
  );
}

function percentile(name: 'percentile_cont' | 'percentile_disc', fixed?: number): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const { node, context } = call;
    const [item] = fixed
      ? [{ value: node.arguments[0]?.value, descending: false }]
      : (node.withinGroup ?? []);
    const value = convertExpression(
      item?.value ?? fail(unsupportedConstruct, node, 'a percentile without WITHIN GROUP'),
      context,
    );
    const fraction = fixed ? make.number(fixed) : coerce(call.argument(0), DECIMAL, 'operand');
    const isDate = value.type.kind === 'timestamp';
    const isDiscrete = name === 'percentile_disc';
    const measure = isDiscrete
      ? value.expression
      : isDate
        ? extract('epoch', value.expression)
        : coerce(value, DECIMAL, node.over ? 'exact' : 'operand');
    const order = [{ value: measure, descending: item?.descending }];
    const result = node.over
      ? make.helper(`${name}_of`, gathered(measure, order, call), fraction)
      : { ...make.call(name, fraction), withinGroup: order };
    if (isDiscrete) return typed(result, value.type);
    if (!isDate) return typed(make.cast(result, 'numeric'), DECIMAL);
    const moment = make.call('to_timestamp', result);
    const local = isZoned(value.type) ? moment : atZone(moment, UTC);
    return typed(make.cast(local, targetType(value.type, 'variable')), value.type);
  };
  return { arity: [1, 1], becomes: `\`${name}\``, aggregate: true, convert };
}

function mode(call: BuiltinCall): Value {
  const { expression, type } = call.argument(0);
  return typed({ ...make.call('mode'), withinGroup: [{ value: expression }] }, type);
}

function collect(call: BuiltinCall): Value {
  const value = call.argument(0);
  const all = aggregated(call, 'array_agg', withOwnType(value));
  const gathering =
    value.type.kind === 'record'
      ? all
      : runsCode(value.expression)
        ? make.call('array_remove', all, make.NULL)
        : { ...all, filter: make.isNull(value.expression, true) };
  return typed(make.call('coalesce', gathering, make.string('{}')), {
    kind: 'collection',
    form: 'nested table',
    element: value.type,
  });
}

const STATISTICS = 'sum avg stddev_pop stddev_samp var_pop var_samp stddev variance'.split(' ');
export const TAKES_KEEP = new Set([...STATISTICS, 'min', 'max', 'any_value', 'count']);

const REGRESSIONS =
  'corr covar_pop covar_samp regr_avgx regr_avgy regr_count regr_intercept regr_r2 regr_slope regr_sxx regr_sxy regr_syy';

export const AGGREGATE_BUILTINS: BuiltinTable = {
  ...Object.fromEntries([
    ...STATISTICS.map((name) => [name, statistic(name)] as const),
    ...REGRESSIONS.split(' ').map((name) => [name, plain(name, DECIMAL, 2, 'Fifteen digits.')] as const),
    ...['and', 'or', 'xor'].map((name) => [`bit_${name}_agg`, plain(`bit_${name}`, BIGINT, 1)] as const),
  ]),
  min: extreme('min'),
  max: extreme('max'),
  any_value: extreme('min'),
  count: { arity: [1, 1], becomes: '`count`', aggregate: true, convert: count },
  approx_count_distinct: {
    arity: [1, 1],
    becomes: '`count`',
    aggregate: true,
    convert: (call) =>
      typed({ ...make.call('count', call.argument(0).expression), distinct: true }, BIGINT, true),
  },
  listagg: {
    arity: [1, 2],
    becomes: '`string_agg`',
    differs: 'There is no limit, so `ON OVERFLOW` cuts nothing.',
    aggregate: true,
    convert: listAggregate,
  },
  wm_concat: {
    arity: [1, 1],
    becomes: '`string_agg`',
    aggregate: true,
    convert: (call) => list(call, make.string(',')),
  },
  median: percentile('percentile_cont', 0.5),
  approx_median: percentile('percentile_cont', 0.5),
  percentile_cont: percentile('percentile_cont'),
  percentile_disc: percentile('percentile_disc'),
  approx_percentile: percentile('percentile_disc'),
  stats_mode: { arity: [1, 1], becomes: '`mode`', aggregate: true, convert: mode },
  collect: { arity: [1, 1], becomes: '`array_agg`', aggregate: true, convert: collect },
};
