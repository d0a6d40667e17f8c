/** Mathematical functions and aggregates. */
import { BIGINT, DECIMAL, INTEGER, isNumeric, TEXT, type SqlType } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import { excerptOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { reads } from '../../../syntax/tsql-statements.js';
import { fail, report } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertExpression } from '../../shared/dispatch.js';
import type { Builtin, BuiltinCall, BuiltinTable } from '../../shared/expressions/builtins.js';
import { withAggregateClauses } from '../../shared/expressions/calls.js';
import {
  advised,
  aggregated,
  aggregatedValue,
  argumentsAs,
  direct,
  DOUBLE,
} from '../../shared/expressions/common-builtins.js';
import { constantNumber, typed } from '../../shared/expressions/values.js';
import { coerce, converted } from '../values/coerce.js';
import { digitsOf } from '../values/common-type.js';
import { BINARY, BIT, targetType } from '../values/types.js';

/** The first argument as a number: a text or a bit becomes a float, and a small integer an `int`. */
function numeric(call: BuiltinCall): Value {
  const value = call.argument(0);
  if (value.type.kind === 'integer')
    return value.type.bytes < 4
      ? converted(value, INTEGER, call.context)
      : typed(value.expression, { kind: 'integer', bytes: value.type.bytes });
  return isNumeric(value.type) || value.type.kind === 'unknown'
    ? value
    : converted(value, DOUBLE, call.context);
}

/** A function whose result has its argument's type; PostgreSQL computes it for a type of its own choice. */
function ofOwnType(name: string, most = 1): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const { expression, type } = numeric(call);
    const result = make.call(name, expression, ...argumentsAs(call, [DECIMAL]).slice(1));
    if (name === 'abs' || type.kind === 'unknown') return typed(result, type);
    if (name === 'ceil' || name === 'floor')
      return type.kind === 'integer'
        ? typed(expression, type)
        : typed(
            result,
            type.kind === 'decimal' ? { ...type, scale: 0 } : type.kind === 'float' ? DOUBLE : type,
          );
    if (name === 'sign' && type.kind === 'integer')
      return typed(make.cast(result, targetType(type, 'signature', call.context)), type);
    return converted(
      typed(result, type.kind === 'decimal' || type.kind === 'money' ? DECIMAL : DOUBLE),
      type.kind === 'decimal' ? { ...type, precision: 38 } : type,
      call.context,
    );
  };
  return { arity: [most, most], becomes: `\`${name}\``, convert };
}

function round(call: BuiltinCall): Value {
  const value = numeric(call);
  const exact =
    value.type.kind === 'float'
      ? make.helper('float_digits', value.expression)
      : value.type.kind === 'unknown'
        ? make.cast(value.expression, 'numeric')
        : value.expression;
  const places = coerce(call.argument(1), INTEGER, 'argument', call.context);
  const [rounded, cut, mode] = [
    make.call('round', exact, places),
    make.call('trunc', exact, places),
    call.optional(2),
  ];
  const known = mode ? constantNumber(mode) : 0;
  const result =
    known === undefined && mode
      ? make.helper('round_or_cut', exact, places, coerce(mode, INTEGER, 'argument', call.context))
      : known
        ? cut
        : rounded;
  const isExact =
    value.type.kind === 'decimal' || value.type.kind === 'money' || value.type.kind === 'unknown';
  return isExact
    ? typed(result, value.type)
    : converted(
        typed(result, { kind: 'decimal', scale: 0 }),
        value.type.kind === 'float' ? DOUBLE : value.type,
        call.context,
      );
}

function total(name: 'sum' | 'avg'): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const { expression, type } = call.argument(0);
    const result = aggregated(
      call,
      name,
      type.kind === 'float' && type.bytes === 4 ? make.cast(expression, 'double precision') : expression,
    );
    const cut = (scale: number): pg.Expression =>
      name === 'avg' ? make.call('trunc', result, make.number(scale)) : result;
    if (type.kind === 'integer')
      return typed(
        make.cast(
          name === 'avg' ? make.call('trunc', result) : result,
          type.bytes === 8 ? 'bigint' : 'integer',
        ),
        type.bytes === 8 ? BIGINT : INTEGER,
      );
    if (type.kind === 'money') return typed(cut(4), { kind: 'money', small: false });
    if (type.kind !== 'decimal') return typed(result, type.kind === 'float' ? DOUBLE : type);
    const scale = Math.max(digitsOf(type)[1], name === 'avg' ? 6 : 0);
    return typed(cut(scale), { kind: 'decimal', precision: 38, scale });
  };
  return {
    arity: [1, 1],
    becomes: `\`${name}\`, in the type that SQL Server gives`,
    aggregate: true,
    convert,
  };
}

function count(type: SqlType): Builtin {
  const convert = (call: BuiltinCall): Value =>
    converted(
      typed(aggregated(call, 'count', aggregatedValue(call).expression), BIGINT, true),
      type,
      call.context,
    );
  return { arity: [1, 1], becomes: '`count`', aggregate: true, convert };
}

function spread(name: string): Builtin {
  return {
    arity: [1, 1],
    becomes: `\`${name}\``,
    aggregate: true,
    convert: (call) =>
      typed(aggregated(call, name, make.cast(call.argument(0).expression, 'double precision')), DOUBLE),
  };
}

/** PostgreSQL has these only as aggregates, so the values of the window are gathered and aggregated for each row. */
function percentile(name: string): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const { node, context } = call;
    const [order] = node.withinGroup ?? [];
    if (!order) return fail(unsupportedConstruct, node, excerptOf(node.span));
    const { expression, type } = convertExpression(order.value, context);
    const isContinuous = name === 'percentile_cont';
    const gathered = make.call(
      'array_agg',
      isContinuous ? make.cast(expression, 'double precision') : expression,
    );
    const values = withAggregateClauses(gathered, { ...node, withinGroup: undefined }, context);
    const fraction = coerce(call.argument(0), DOUBLE, 'argument', context);
    return typed(
      make.helper(name, values, fraction, order.descending ? make.TRUE : make.FALSE),
      isContinuous ? DOUBLE : type,
    );
  };
  return { arity: [1, 1], becomes: `\`plport.${name}\` of the window's values`, convert };
}

/** With no seed it has one value for a whole query. A seed of `NEWID()` is the way to get one for each row. */
function random({ node, context, count: seeds }: BuiltinCall): Value {
  if (seeds > 0 && !reads(node, 'newid')) report(context, resultDiffers, node, 'RAND', 'the seed is ignored');
  const value = make.call('random');
  return typed(
    seeds === 0 && context.scope?.tables.length ? make.subquery(make.select([value])) : value,
    DOUBLE,
    true,
  );
}

function shift(operator: string): Builtin {
  const convert = (call: BuiltinCall): Value =>
    typed(
      make.binary(
        call.argument(0).expression,
        operator,
        coerce(call.argument(1), INTEGER, 'argument', call.context),
      ),
      call.argument(0).type,
    );
  return { arity: [2, 2], becomes: `\`${operator}\``, convert };
}

function wholeNumber(call: BuiltinCall): pg.Expression {
  return coerce(call.argument(0), BIGINT, 'exact', call.context);
}

function bitPlace(call: BuiltinCall): pg.Expression {
  return coerce(call.argument(1), INTEGER, 'argument', call.context);
}

function setBit(call: BuiltinCall): Value {
  const shifted = (bit: pg.Expression): pg.Expression =>
    make.binary(make.cast(bit, 'bigint'), '<<', bitPlace(call));
  const cleared = make.binary(wholeNumber(call), '&', {
    kind: 'unary',
    operator: '~',
    operand: shifted(make.number(1)),
  });
  const bit = call.count > 2 ? coerce(call.argument(2), INTEGER, 'operand', call.context) : make.number(1);
  return converted(
    typed(make.binary(cleared, '|', shifted(bit)), BIGINT),
    call.argument(0).type,
    call.context,
  );
}

const inFloat = (name: string, count = 1): Builtin => ({
  arity: [count, count],
  becomes: `\`${name}\``,
  convert: (call) =>
    typed(
      make.call(name, ...call.all().map((value) => coerce(value, DOUBLE, 'exact', call.context))),
      DOUBLE,
    ),
});

export const NUMBER_BUILTINS: BuiltinTable = {
  ...Object.fromEntries(
    ['acos', 'asin', 'atan', 'cos', 'cot', 'exp', 'log10', 'sin', 'sqrt', 'tan'].map((name) => [
      name,
      inFloat(name),
    ]),
  ),
  atn2: inFloat('atan2', 2),
  pi: direct('pi', [], DOUBLE),
  abs: ofOwnType('abs'),
  ceiling: ofOwnType('ceil'),
  floor: ofOwnType('floor'),
  sign: ofOwnType('sign'),
  degrees: ofOwnType('degrees'),
  radians: ofOwnType('radians'),
  power: ofOwnType('power', 2),
  round: { arity: [2, 3], becomes: '`round` or `trunc`', convert: round },
  square: {
    arity: [1, 1],
    becomes: '`^ 2`',
    convert: (call) =>
      typed(
        make.binary(coerce(call.argument(0), DOUBLE, 'exact', call.context), '^', make.number(2)),
        DOUBLE,
      ),
  },
  log: {
    arity: [1, 2],
    becomes: '`ln`',
    convert: (call) =>
      typed(
        call
          .all()
          .map((value): pg.Expression => make.call('ln', coerce(value, DOUBLE, 'exact', call.context)))
          .reduce((left, base) => make.binary(left, '/', base)),
        DOUBLE,
      ),
  },
  rand: {
    arity: [0, 1],
    becomes: '`random`',
    differs: 'A seed is ignored.',
    convert: random,
  },
  isnumeric: direct('plport.isnumeric', [TEXT], INTEGER),
  sum: total('sum'),
  avg: total('avg'),
  count: count(INTEGER),
  count_big: count(BIGINT),
  stdev: spread('stddev_samp'),
  stdevp: spread('stddev_pop'),
  var: spread('var_samp'),
  varp: spread('var_pop'),
  checksum_agg: {
    arity: [1, 1],
    becomes: '`bit_xor`',
    aggregate: true,
    convert: (call) => typed(aggregated(call, 'bit_xor', call.argument(0).expression), INTEGER),
  },
  string_agg: {
    arity: [2, 2],
    becomes: '`string_agg`',
    aggregate: true,
    convert: (call) => typed(aggregated(call, 'string_agg', ...argumentsAs(call, [TEXT])), TEXT),
  },
  percentile_cont: percentile('percentile_cont'),
  percentile_disc: percentile('percentile_disc'),
  approx_count_distinct: {
    arity: [1, 1],
    becomes: '`count(DISTINCT ...)`',
    aggregate: true,
    convert: (call) =>
      typed(
        { ...aggregated(call, 'count', aggregatedValue(call, true).expression), distinct: true },
        BIGINT,
        true,
      ),
  },
  ...advised(
    'approx_percentile_cont approx_percentile_disc',
    'Use the aggregates percentile_cont and percentile_disc.',
  ),
  left_shift: shift('<<'),
  right_shift: shift('>>'),
  bit_count: {
    arity: [1, 1],
    becomes: '`bit_count`',
    convert: (call) =>
      typed(make.call('bit_count', coerce(call.argument(0), BINARY, 'operand', call.context)), BIGINT),
  },
  get_bit: {
    arity: [2, 2],
    becomes: 'a shift and a mask',
    convert: (call) =>
      typed(
        make.binary(
          make.binary(make.binary(wholeNumber(call), '>>', bitPlace(call)), '&', make.number(1)),
          '=',
          make.number(1),
        ),
        BIT,
      ),
  },
  set_bit: { arity: [2, 3], becomes: 'a shift and a mask', convert: setBit },
  product: {
    arity: [1, 1],
    becomes: '`plport.product`',
    aggregate: true,
    convert: (call) => {
      const { expression, type } = numeric(call);
      const all = make.helper('product', aggregated(call, 'array_agg', make.cast(expression, 'numeric')));
      return converted(
        typed(all, DECIMAL),
        type.kind === 'decimal' ? { kind: 'decimal', precision: 38, scale: type.scale ? 6 : 0 } : type,
        call.context,
      );
    },
  },
};
