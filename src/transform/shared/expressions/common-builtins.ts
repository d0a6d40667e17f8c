/** The built-ins that mean the same in both dialects, and short ways to write an entry of their tables. */
import { INTEGER, type SqlType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Context } from '../context.js';
import type { Value } from '../dialect.js';
import { coerce, unify } from '../types.js';
import type { Builtin, BuiltinCall, BuiltinTable } from './builtins.js';
import { withAggregateClauses } from './calls.js';
import { typed } from './values.js';

export const DOUBLE: SqlType = { kind: 'float', bytes: 8 };

/** The arguments, each converted to its type; the last type serves for all further ones. */
export function argumentsAs(call: BuiltinCall, types: SqlType[]): pg.Expression[] {
  return call.all().map((value, index) => {
    const type = types[index] ?? types.at(-1) ?? value.type;
    return coerce(value, type, type.kind === 'string' ? 'operand' : 'argument', call.context);
  });
}

/** A call of a PostgreSQL function, or of a helper if `name` starts with the helpers' schema. */
export function direct(name: string, parameters: SqlType[], result: SqlType, optional = 0): Builtin {
  const helper = name.startsWith(`${make.RUNTIME_SCHEMA}.`)
    ? name.slice(make.RUNTIME_SCHEMA.length + 1)
    : undefined;
  return {
    arity: [parameters.length - optional, parameters.length],
    becomes: `\`${name}\``,
    convert: (call) =>
      typed((helper ? make.helper : make.call)(helper ?? name, ...argumentsAs(call, parameters)), result),
  };
}

export function niladic(becomes: string, value: (call: BuiltinCall) => Value, differs?: string): Builtin {
  return { arity: [0, 0], becomes, differs, convert: value };
}

/** The same advice for each of these names. */
export function advised(names: string, advice: string): BuiltinTable {
  return Object.fromEntries(names.split(/\s+/).map((name) => [name, { advice }]));
}

export function aggregated(call: BuiltinCall, name: string, ...values: pg.Expression[]): pg.Call {
  return withAggregateClauses(make.call(name, ...values), call.node, call.context);
}

/** The first argument of an aggregate, as a key where it is compared with its like. */
export function aggregatedValue(call: BuiltinCall, compared = call.node.distinct): Value {
  return compared
    ? call.context.project.dialect.values.key(call.argument(0), call.context)
    : call.argument(0);
}

const BINARY_EXTREMES_VERSION = 18;

/** `min` or `max`, by way of text for the types that PostgreSQL has none for. */
export function extremeOf(
  { expression, type }: Value,
  aggregate: (value: pg.Expression) => pg.Expression,
  { project }: Context,
): pg.Expression {
  const inOrder = (text: pg.Expression): pg.Expression =>
    aggregate({ kind: 'collate', operand: text, collation: 'C' });
  const hex = make.string('hex');
  const [toKey, fromKey] = project.dialect.values.sortHelpers?.(type) ?? [];
  const key = toKey ? make.helper(toKey, expression) : expression;
  const ofKey = (extreme: pg.Expression): pg.Expression =>
    fromKey ? make.helper(fromKey, extreme) : extreme;
  if (type.kind === 'uuid') return ofKey(make.cast(inOrder(make.cast(key, 'text')), 'uuid'));
  return type.kind === 'binary' && project.options.target < BINARY_EXTREMES_VERSION
    ? make.call('decode', inOrder(make.call('encode', expression, hex)), hex)
    : ofKey(aggregate(key));
}

function extreme(name: string): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const value = aggregatedValue(call, true);
    const extremum = extremeOf(value, (each) => aggregated(call, name, each), call.context);
    return typed(extremum, { ...value.type, domain: undefined });
  };
  return { arity: [1, 1], becomes: `\`${name}\``, aggregate: true, convert };
}

function neighbour(name: string): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const { type } = call.argument(0);
    const values = call
      .all()
      .map((value, index) =>
        coerce(value, index === 1 ? INTEGER : type, index === 0 ? 'operand' : 'exact', call.context),
      );
    const subject =
      values[0]?.kind === 'string'
        ? [coerce(call.argument(0), type, 'exact', call.context), ...values.slice(1)]
        : values;
    return typed(aggregated(call, name, ...subject), type);
  };
  return { arity: [1, 3], becomes: `\`${name}\``, convert };
}

/** `whole` is the dialect's type for a rank or a count. */
export function commonBuiltins(whole: SqlType, fraction: SqlType): BuiltinTable {
  const ranking = (name: string, type: SqlType): [string, Builtin] => [
    name,
    {
      arity: [0, 0],
      becomes: `\`${name}\``,
      convert: (call) =>
        typed(
          type.kind === 'decimal' ? make.cast(aggregated(call, name), 'numeric') : aggregated(call, name),
          type,
          true,
        ),
    },
  ];
  const coalesce = (call: BuiltinCall): Value => {
    const { type, expressions } = unify(call.all(), call.context);
    return typed(
      make.call('coalesce', ...expressions),
      type,
      call.all().some((value) => value.notNull),
    );
  };
  return {
    ...Object.fromEntries([
      ...['row_number', 'rank', 'dense_rank'].map((name) => ranking(name, whole)),
      ...['percent_rank', 'cume_dist'].map((name) => ranking(name, fraction)),
    ]),
    ...Object.fromEntries(
      ['lag', 'lead', 'first_value', 'last_value'].map((name) => [name, neighbour(name)]),
    ),
    min: extreme('min'),
    max: extreme('max'),
    ntile: {
      arity: [1, 1],
      becomes: '`ntile`',
      convert: (call) => typed(aggregated(call, 'ntile', ...argumentsAs(call, [INTEGER])), INTEGER, true),
    },
    coalesce: { arity: [1, Infinity], becomes: '`coalesce`', convert: coalesce },
    ...Object.fromEntries(
      ['grouping', 'grouping_id'].map((name): [string, Builtin] => [
        name,
        {
          arity: [1, Infinity],
          becomes: '`grouping`',
          aggregate: true,
          convert: (call) =>
            typed(make.call('grouping', ...call.all().map((value) => value.expression)), INTEGER, true),
        },
      ]),
    ),
  };
}
