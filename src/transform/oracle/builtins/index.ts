import { BIGINT, BOOLEAN, DECIMAL, INTEGER, TEXT, type SqlType } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import { fail } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import type { Builtin, BuiltinCall, BuiltinTable } from '../../shared/expressions/builtins.js';
import { caseValue } from '../../shared/expressions/case.js';
import {
  advised,
  aggregated,
  argumentsAs,
  commonBuiltins,
  direct,
  niladic,
} from '../../shared/expressions/common-builtins.js';
import { compare } from '../../shared/expressions/comparisons.js';
import { constantText, typed } from '../../shared/expressions/values.js';
import { convertOrder } from '../../shared/queries/order.js';
import { unify } from '../../shared/types.js';
import { coerce, toText } from '../values/coerce.js';
import { asNumber } from '../values/index.js';
import { DATE_BUILTINS, roundedDate } from './dates.js';
import { nonEmpty, STRING_BUILTINS } from './strings.js';

export const SUPPLIED_PACKAGE: Builtin = {
  advice: 'PostgreSQL has no such package. Do this in the application, or with an extension.',
};
const BINARY: SqlType = { kind: 'binary', fixed: false };

function decode(call: BuiltinCall): Value {
  const [subject, ...rest] = call.all() as [Value, ...Value[]];
  const otherwise = rest.length % 2 === 1 ? rest.pop() : undefined;
  const [searches, results] = [0, 1].map((parity) => rest.filter((_, index) => index % 2 === parity)) as [
    Value[],
    Value[],
  ];
  if (searches.every(({ notNull }) => notNull)) {
    const [operand, ...whens] = call.context.project.dialect.values.comparable(
      [subject, ...searches],
      call.context,
    );
    return caseValue(operand, whens, results, otherwise, call.context);
  }
  const whens = searches.map((search) =>
    search.type.kind === 'null'
      ? make.isNull(subject.expression)
      : compare(subject, 'is not distinct from', search, call.context),
  );
  return caseValue(undefined, whens, results, otherwise, call.context);
}

/** Unlike PostgreSQL's, they give NULL if any argument is NULL. */
function extreme(name: string): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const { type, expressions } = unify(call.all(), call.context);
    const nullable = call
      .all()
      .filter(({ notNull }) => !notNull)
      .map(({ expression }) => make.isNull(expression, true));
    return typed(
      nullable.length > 0
        ? make.choose(make.and(...nullable), make.call(name, ...expressions))
        : make.call(name, ...expressions),
      type,
    );
  };
  return { arity: [1, Infinity], becomes: `\`${name}\`, NULL if any argument is`, convert };
}

function exact(name: string, count = 1): Builtin {
  const convert = (call: BuiltinCall): Value =>
    typed(make.call(name, ...call.all().map((value) => coerce(value, DECIMAL, 'exact'))), DECIMAL);
  return { arity: [count, count], becomes: `\`${name}\``, convert };
}

function approximate(name: string, count = 1): Builtin {
  return {
    arity: [count, count],
    becomes: `\`${name}\``,
    differs: 'Fifteen digits.',
    convert: (call) => typed(make.cast(make.call(name, ...argumentsAs(call, [DECIMAL])), 'numeric'), DECIMAL),
  };
}

function cutting(name: 'round' | 'trunc'): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const value = call.argument(0);
    if (value.type.kind === 'timestamp' || call.optional(1)?.type.kind === 'string')
      return roundedDate(name, call);
    return typed(
      make.call(name, coerce(value, DECIMAL, 'exact'), ...argumentsAs(call, [INTEGER]).slice(1)),
      DECIMAL,
    );
  };
  return {
    arity: [1, 2],
    becomes: `\`${name}\`; for a date, \`date_trunc\` or \`plport.${name}_date\``,
    convert,
  };
}

function numberAggregate(name: string): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const result = aggregated(call, name, ...call.all().map((value) => asNumber(value).expression));
    const { type, expression } = call.argument(0);
    // Of one value, these two give 0 and not NULL.
    if (name === 'stddev' || name === 'variance')
      return typed(make.call('coalesce', result, aggregated(call, 'var_pop', expression)), DECIMAL);
    return typed(
      result,
      name === 'sum' && type.kind === 'integer' && type.bytes === 4
        ? BIGINT
        : type.kind === 'float'
          ? type
          : DECIMAL,
    );
  };
  return { arity: [1, 2], becomes: `\`${name}\``, aggregate: true, convert };
}

function listAggregate(call: BuiltinCall): Value {
  if (call.node.over && call.node.withinGroup) {
    const { over, ...plain } = aggregated(
      call,
      'string_agg',
      toText(call.argument(0)),
      call.count > 1 ? toText(call.argument(1)) : make.string(''),
    );
    const frame = {
      unit: 'rows',
      start: { direction: 'preceding' },
      end: { direction: 'following' },
    } as const;
    return typed(
      {
        ...plain,
        orderBy: undefined,
        over: { partitionBy: over?.partitionBy ?? [], orderBy: plain.orderBy ?? [], frame },
      },
      TEXT,
    );
  }
  return typed(
    aggregated(
      call,
      'string_agg',
      toText(call.argument(0)),
      call.count > 1 ? toText(call.argument(1)) : make.string(''),
    ),
    TEXT,
  );
}

function percentile(name: string, fraction?: pg.Expression): Builtin {
  const convert = (call: BuiltinCall): Value => {
    if (call.node.over) fail(unsupportedConstruct, call.node, 'a percentile with OVER');
    const withinGroup = fraction
      ? [{ value: call.argument(0).expression }]
      : convertOrder(call.node.withinGroup ?? [], call.context);
    return typed(
      make.cast({ ...make.call(name, fraction ?? call.argument(0).expression), withinGroup }, 'numeric'),
      DECIMAL,
    );
  };
  return { arity: [1, 1], becomes: `\`${name}\``, aggregate: true, convert };
}

const CONTEXT_VALUES: Record<string, pg.Expression> = {
  session_user: make.call('upper', make.keyword('session_user')),
  current_user: make.call('upper', make.keyword('current_user')),
  current_schema: make.call('upper', make.call('current_schema')),
  db_name: make.call('current_database'),
  sid: make.call('pg_backend_pid'),
  sessionid: make.call('pg_backend_pid'),
  ip_address: make.call('host', make.call('inet_client_addr')),
  module: make.call('current_setting', make.string('application_name')),
};

const common = commonBuiltins(BIGINT, DECIMAL);

export const builtins: BuiltinTable = {
  ...common,
  ...STRING_BUILTINS,
  ...DATE_BUILTINS,
  ...Object.fromEntries(
    ['abs', 'ceil', 'exp', 'floor', 'ln', 'sign', 'sqrt'].map((name) => [name, exact(name)]),
  ),
  ...Object.fromEntries(
    ['acos', 'asin', 'atan', 'cos', 'cosh', 'sin', 'sinh', 'tan', 'tanh'].map((name) => [
      name,
      approximate(name),
    ]),
  ),
  ...Object.fromEntries(
    ['sum', 'avg', 'stddev_pop', 'stddev_samp', 'var_pop', 'var_samp', 'stddev', 'variance'].map((name) => [
      name,
      numberAggregate(name),
    ]),
  ),
  atan2: approximate('atan2', 2),
  power: exact('power', 2),
  log: exact('log', 2),
  mod: direct('plport.modulo', [DECIMAL, DECIMAL], DECIMAL),
  bitand: {
    arity: [2, 2],
    becomes: '`&`',
    convert: (call) =>
      typed(
        make.binary(
          coerce(call.argument(0), BIGINT, 'exact'),
          '&',
          coerce(call.argument(1), BIGINT, 'exact'),
        ),
        BIGINT,
      ),
  },
  round: cutting('round'),
  trunc: cutting('trunc'),
  nvl: common['coalesce'] ?? SUPPLIED_PACKAGE,
  nvl2: {
    arity: [3, 3],
    becomes: '`CASE`',
    convert: (call) =>
      caseValue(
        undefined,
        [make.isNull(call.argument(0).expression, true)],
        [call.argument(1)],
        call.argument(2),
        call.context,
      ),
  },
  nullif: {
    arity: [2, 2],
    becomes: '`nullif`',
    convert: (call) =>
      typed(make.call('nullif', ...unify(call.all(), call.context).expressions), call.argument(0).type),
  },
  lnnvl: {
    arity: [1, 1],
    becomes: '`IS NOT TRUE`',
    convert: (call) => typed(make.isNotTrue(call.argument(0).expression), BOOLEAN),
  },
  decode: { arity: [3, Infinity], becomes: '`CASE`', convert: decode },
  greatest: extreme('greatest'),
  least: extreme('least'),
  count: {
    arity: [1, 1],
    becomes: '`count`',
    aggregate: true,
    convert: (call) => typed(aggregated(call, 'count', call.argument(0).expression), BIGINT, true),
  },
  listagg: { arity: [1, 2], becomes: '`string_agg`', aggregate: true, convert: listAggregate },
  median: percentile('percentile_cont', make.number(0.5)),
  percentile_cont: percentile('percentile_cont'),
  percentile_disc: percentile('percentile_disc'),
  user: niladic('`current_user`, in capitals', () =>
    typed(make.call('upper', make.keyword('current_user')), TEXT, true),
  ),
  sys_guid: niladic('`gen_random_uuid`', () =>
    typed(make.call('uuid_send', make.call('gen_random_uuid')), BINARY, true),
  ),
  sys_context: {
    arity: [2, 3],
    becomes: 'the matching function, or a setting',
    convert: (call) => {
      const known = CONTEXT_VALUES[constantText(call.argument(1))?.toLowerCase() ?? ''];
      const name = make.call(
        'concat_ws',
        make.string('.'),
        call.argument(0).expression,
        call.argument(1).expression,
      );
      return typed(
        known ? make.cast(known, 'text') : nonEmpty(make.call('current_setting', name, make.TRUE)),
        TEXT,
      );
    },
  },
  empty_clob: niladic(
    'NULL',
    () => typed(make.cast(make.NULL, 'text'), TEXT),
    'An empty CLOB is not NULL in Oracle.',
  ),
  empty_blob: niladic('an empty `bytea`', () => typed(make.cast(make.string(''), 'bytea'), BINARY)),
  contains: { advice: 'Use text search: to_tsvector(column) @@ to_tsquery(...), with a GIN index.' },
  hextoraw: {
    arity: [1, 1],
    becomes: '`decode`',
    convert: (call) => typed(coerce(call.argument(0), BINARY, 'operand'), BINARY),
  },
  'utl_raw.cast_to_raw': {
    arity: [1, 1],
    becomes: '`convert_to`',
    convert: (call) => typed(make.call('convert_to', toText(call.argument(0)), make.string('UTF8')), BINARY),
  },
  'utl_raw.cast_to_varchar2': {
    arity: [1, 1],
    becomes: '`convert_from`',
    convert: (call) =>
      typed(make.call('convert_from', call.argument(0).expression, make.string('UTF8')), TEXT),
  },
  'dbms_random.value': {
    arity: [0, 2],
    becomes: '`random`',
    convert: (call) => {
      const [[low, high], random] = [argumentsAs(call, [DECIMAL]), make.cast(make.call('random'), 'numeric')];
      return typed(
        low && high ? make.binary(low, '+', make.binary(random, '*', make.binary(high, '-', low))) : random,
        DECIMAL,
      );
    },
  },
  ...advised(
    'xmlelement xmlagg xmlforest xmltype extractvalue existsnode xmlquery xmlserialize',
    "Use PostgreSQL's xmlelement, xmlagg, xmlforest and xpath.",
  ),
  ...advised(
    'json_object json_array json_arrayagg json_objectagg json_value json_query json_exists',
    'Use json_build_object, json_agg and jsonb_path_query.',
  ),
  ...advised('dump vsize ora_hash standard_hash', 'Use pg_column_size, hashtext, or digest of pgcrypto.'),
  ...advised('soundex nlssort', 'Use the fuzzystrmatch extension, or a collation.'),
};
