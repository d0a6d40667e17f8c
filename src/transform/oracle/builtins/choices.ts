/** The functions that choose among their arguments. */
import { BOOLEAN, DECIMAL, TEXT, isNumeric } from '../../../analyze/types.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type { Value } from '../../shared/dialect.js';
import type { Builtin, BuiltinCall, BuiltinTable } from '../../shared/expressions/builtins.js';
import { caseValue } from '../../shared/expressions/case.js';
import { compare } from '../../shared/expressions/comparisons.js';
import { isRepeatable, typed } from '../../shared/expressions/values.js';
import { coerce, unify } from '../../shared/types.js';
import { toText } from '../values/coerce.js';
import { COMMON_BUILTINS } from './common.js';

function decode(call: BuiltinCall): Value {
  // Unlike `=`, it counts the padding of a CHAR, and the trailing blanks of a constant.
  const padded = (value: Value): Value =>
    value.type.kind === 'string' && value.type.fixed && (value.type.length ?? 1) > 1
      ? typed(toText(value), TEXT)
      : value;
  const [subject, ...rest] = call.all().map(padded) as [Value, ...Value[]];
  const otherwise = rest.length % 2 === 1 ? rest.pop() : undefined;
  const [searches, results] = [0, 1].map((parity) => rest.filter((_, index) => index % 2 === parity)) as [
    Value[],
    Value[],
  ];
  if (searches.every(({ notNull }) => notNull)) {
    const compared = [subject, ...searches];
    const [operand, ...whens] = compared.every(({ type }) => type.kind === 'string')
      ? compared.map(({ expression }) => expression)
      : call.context.project.dialect.values.comparable(compared, call.context);
    return caseValue(operand, whens, results, otherwise, call.context);
  }
  if (searches.length > 1 && !isRepeatable(subject.expression) && subject.type.kind !== 'unknown') {
    // Arrays are equal also where both hold NULL.
    const compared = [subject, ...searches];
    const type = compared.find((each) => isNumeric(each.type)) ? DECIMAL : subject.type;
    const [operand, ...cases] = compared.map((each): pg.Expression => ({
      kind: 'array',
      items: [coerce(each, type, 'exact', call.context)],
    }));
    return caseValue(operand, cases, results, otherwise, call.context);
  }
  const whens = searches.map((search) =>
    search.type.kind === 'null'
      ? make.isNull(subject.expression)
      : compare(subject, 'is not distinct from', search, call.context),
  );
  return caseValue(undefined, whens, results, otherwise, call.context);
}

function nullIfEqual(call: BuiltinCall): Value {
  const { type } = call.argument(0);
  // As text, a CHAR would be compared with its padding.
  const isPadded = type.kind === 'string' && type.fixed && call.argument(1).type.kind === 'string';
  const operands = isPadded
    ? call.all().map(({ expression }) => expression)
    : unify(call.all(), call.context).expressions;
  return typed(make.call('nullif', ...operands), type);
}

/** Unlike PostgreSQL's, they give NULL if any argument is NULL. */
function extreme(name: string): Builtin {
  const convert = (call: BuiltinCall): Value => {
    const { type, expressions } = unify(call.all(), call.context);
    const nullable = call
      .all()
      .filter(({ notNull }) => !notNull)
      .map(({ expression }) => make.isNull(expression, true));
    // The test for NULL repeats each argument.
    if (!isRepeatable(nullable)) return typed(make.helper(`${name}_of`, ...expressions), type);
    return typed(
      nullable.length > 0
        ? make.choose(make.and(...nullable), make.call(name, ...expressions))
        : make.call(name, ...expressions),
      type,
    );
  };
  return { arity: [1, Infinity], becomes: `\`${name}\`, NULL if any argument is`, convert };
}

export const CHOICE_BUILTINS: BuiltinTable = {
  nvl: COMMON_BUILTINS['coalesce'] as Builtin,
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
    convert: nullIfEqual,
  },
  lnnvl: {
    arity: [1, 1],
    becomes: '`IS NOT TRUE`',
    convert: (call) => typed(make.isNotTrue(call.argument(0).expression), BOOLEAN),
  },
  decode: { arity: [3, Infinity], becomes: '`CASE`', convert: decode },
  greatest: extreme('greatest'),
  least: extreme('least'),
};
