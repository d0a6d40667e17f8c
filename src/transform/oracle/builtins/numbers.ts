/** Functions of single numbers. */
import { BIGINT, DECIMAL, INTEGER, isNumeric, type SqlType } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Value } from '../../shared/dialect.js';
import {
  convertBuiltin,
  type Builtin,
  type BuiltinCall,
  type BuiltinTable,
} from '../../shared/expressions/builtins.js';
import { argumentsAs, direct, DOUBLE, niladic } from '../../shared/expressions/common-builtins.js';
import {
  constantNumber,
  constantText,
  extract,
  isRepeatable,
  typed,
} from '../../shared/expressions/values.js';
import { unify } from '../../shared/types.js';
import { coerce, truncated } from '../values/coerce.js';
import { mayBeTiny, smallPower } from '../values/operators.js';
import { roundedDate } from './dates.js';

const WHOLE: SqlType = { kind: 'decimal', scale: 0 };

function exact(name: string, count = 1, type = DECIMAL): Builtin {
  const convert = (call: BuiltinCall): Value =>
    typed(make.call(name, ...call.all().map((value) => coerce(value, DECIMAL, 'exact'))), type);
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
    const [value, digits] = [call.argument(0), call.optional(1)];
    const isUnit =
      digits?.type.kind === 'string' && !isNumeric(value.type) && !/^-?\d+$/.test(constantText(digits) ?? '');
    if (value.type.kind === 'timestamp' || isUnit) return roundedDate(name, call);
    if (value.type.kind === 'unknown' && !digits)
      return typed(make.helper(`${name}_any`, value.expression), value.type);
    return typed(
      make.call(name, coerce(value, DECIMAL, 'exact'), ...(digits ? [truncated(digits)] : [])),
      DECIMAL,
    );
  };
  return {
    arity: [1, 2],
    becomes: `\`${name}\`; for a date, \`date_trunc\` or \`plport.${name}_date\``,
    convert,
  };
}

function modulo(call: BuiltinCall): Value {
  const [dividend, divisor] = [call.argument(0), call.argument(1)];
  const { type } = dividend;
  return constantNumber(divisor) && (type.kind === 'integer' || type.kind === 'decimal')
    ? typed(
        make.call('mod', dividend.expression, divisor.expression),
        type.kind === 'integer' && divisor.type.kind === 'integer' ? type : DECIMAL,
      )
    : typed(make.helper('modulo', ...argumentsAs(call, [DECIMAL])), DECIMAL);
}

function commonBits(call: BuiltinCall): Value {
  return typed(
    make.binary(truncated(call.argument(0), BIGINT), '&', truncated(call.argument(1), BIGINT)),
    BIGINT,
  );
}

function fromBits(call: BuiltinCall): Value {
  const weighted = call
    .all()
    .map((bit, index) =>
      make.binary(
        coerce(bit, DECIMAL, index === 0 ? 'exact' : 'operand'),
        '*',
        make.number(String(2n ** BigInt(call.count - index - 1))),
      ),
    );
  return typed(
    weighted.reduce((left, right) => make.binary(left, '+', right)),
    DECIMAL,
  );
}

function orIfNotANumber(call: BuiltinCall): Value {
  const {
    type,
    expressions: [value = make.NULL, otherwise = make.NULL],
  } = unify(call.all(), call.context);
  return typed(
    isRepeatable(value)
      ? make.choose(isNotANumber(value), otherwise, value)
      : make.helper('nanvl', value, otherwise),
    type,
  );
}

export function isNotANumber(value: pg.Expression): pg.Expression {
  return make.binary(value, '=', make.cast(make.string('NaN'), 'double precision'));
}

const special = (text: string): Builtin =>
  niladic(`\`'${text}'\``, () => typed(make.cast(make.string(text), 'double precision'), DOUBLE, true));

export const NUMBER_BUILTINS: BuiltinTable = {
  ...Object.fromEntries([
    ...['abs', 'exp', 'ln', 'sqrt'].map((name) => [name, exact(name)] as const),
    ...['ceil', 'floor', 'sign'].map((name) => [name, exact(name, 1, WHOLE)] as const),
    ...'acos asin atan cos cosh sin sinh tan tanh'
      .split(' ')
      .map((name) => [name, approximate(name)] as const),
    ...['float', 'double'].flatMap((size) => [
      [`binary_${size}_nan`, special('NaN')] as const,
      [`binary_${size}_infinity`, special('Infinity')] as const,
    ]),
  ]),
  atan2: approximate('atan2', 2),
  power: {
    arity: [2, 2],
    becomes: '`power`, or `plport.number_power` if the result may be tiny',
    convert: (call) =>
      mayBeTiny(call.argument(0), call.argument(1))
        ? smallPower(call.argument(0), call.argument(1))
        : convertBuiltin(exact('power', 2), call.node, call.context),
  },
  log: exact('log', 2),
  mod: { arity: [2, 2], becomes: '`mod`, or `plport.modulo`', convert: modulo },
  remainder: direct('plport.remainder', [DECIMAL, DECIMAL], DECIMAL),
  bitand: { arity: [2, 2], becomes: '`&`', convert: commonBits },
  bin_to_num: { arity: [1, Infinity], becomes: 'a sum', convert: fromBits },
  nanvl: { arity: [2, 2], becomes: '`CASE`', convert: orIfNotANumber },
  round: cutting('round'),
  trunc: cutting('trunc'),
  round_ties_to_even: direct('plport.round_to_even', [DECIMAL, DECIMAL], DECIMAL, 1),
  width_bucket: {
    arity: [4, 4],
    becomes: '`width_bucket`',
    convert: (call) => {
      const measure = (value: Value): pg.Expression =>
        value.type.kind === 'timestamp'
          ? extract('epoch', value.expression)
          : coerce(value, DECIMAL, 'exact');
      return typed(
        make.call('width_bucket', ...call.all().slice(0, 3).map(measure), truncated(call.argument(3))),
        INTEGER,
      );
    },
  },
};
