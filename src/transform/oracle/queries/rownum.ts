/** `ROWNUM`, which counts the rows that pass `WHERE`, before they are sorted or grouped. */
import { BIGINT, DECIMAL } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { resultDiffers } from '../../../diagnostics/catalogue/values.js';
import { excerptOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { conjuncts } from '../../../syntax/parts.js';
import { contains } from '../../../syntax/walk.js';
import { fail, report, type Context } from '../../shared/context.js';
import type { QueryResult, Value } from '../../shared/dialect.js';
import { convertCondition, convertExpression } from '../../shared/dispatch.js';
import { hasAggregate } from '../../shared/expressions/calls.js';
import { constantNumber, typed } from '../../shared/expressions/values.js';
import { convertFrom } from '../../shared/queries/from.js';
import { applyLimit } from '../../shared/queries/limit.js';
import { convertSelect } from '../../shared/queries/select.js';
import { coerce } from '../values/coerce.js';
import { atOwnLevel, conjunction, isNamed, mentions, tableOfColumn } from './conditions.js';
import { JoinedRows } from './joined-rows.js';

const MIRRORED: Partial<Record<source.ComparisonOperator, source.ComparisonOperator>> = {
  '<': '>',
  '<=': '>=',
  '>': '<',
  '>=': '<=',
};
const [NONE, ONE] = [make.number(0), make.number(1)];

export function rowNumber(orderBy: pg.OrderItem[] = []): Value {
  return typed({ ...make.call('row_number'), over: { partitionBy: [], orderBy } }, BIGINT, true);
}

/** How many of 1, 2, 3... pass `counter operator bound` before the first that fails. NULL stands for all. */
export function countBy(operator: source.ComparisonOperator, bound: Value): pg.Expression {
  const constant = constantNumber(bound);
  const value = coerce(bound, DECIMAL, 'operand');
  if (operator !== '<' && operator !== '<=') {
    const passes = make.binary(ONE, operator, value);
    if (operator === '=')
      return constant === undefined ? make.choose(passes, ONE, NONE) : make.number(Number(constant === 1));
    if (operator !== '<>') return make.choose(passes, make.NULL, NONE);
    const isReached = make.and(
      make.binary(value, '>=', ONE),
      make.binary(value, '=', make.call('trunc', value)),
    );
    return make.choose(make.isNull(value), NONE, make.choose(isReached, make.binary(value, '-', ONE)));
  }
  if (constant !== undefined)
    return make.number(Math.max(0, operator === '<' ? Math.ceil(constant) - 1 : Math.floor(constant)));
  const whole = bound.type.kind === 'integer' ? value : make.call(operator === '<' ? 'ceil' : 'floor', value);
  // `greatest` also turns NULL, which as a limit would mean all rows, into none.
  return make.call('greatest', operator === '<' ? make.binary(whole, '-', ONE) : whole, NONE);
}

/** A comparison with a pseudo-column on its left side. */
export function comparedCounter(test: source.Expression, name: string): source.Comparison | undefined {
  if (test.kind !== 'comparison' || (mentions(test.left, name) && mentions(test.right, name)))
    return undefined;
  if (isNamed(test.left, name)) return test;
  const operator = MIRRORED[test.operator] ?? test.operator;
  return isNamed(test.right, name) ? { ...test, operator, left: test.right, right: test.left } : undefined;
}

/** The `n` of `ROWNUM <= NVL(n, ROWNUM)`, which sets no limit when it is NULL. */
function optionalBound(test: source.Expression): source.Expression | undefined {
  if (test.kind !== 'comparison' || test.operator !== '<=' || !isNamed(test.left, 'rownum')) return undefined;
  const { right } = test;
  const isDefaulted =
    right.kind === 'call' && ['nvl', 'coalesce'].includes(right.name.map(({ name }) => name).join());
  const [bound, fallback, third] = isDefaulted ? right.arguments.map(({ value }) => value) : [];
  return fallback && !third && isNamed(fallback, 'rownum') && !mentions(bound, 'rownum') ? bound : undefined;
}

function limitOf(test: source.Expression, context: Context): pg.Expression {
  const unsupported = (): never => fail(unsupportedConstruct, test, excerptOf(test.span));
  const checked = (value: Value): Value =>
    contains<pg.Expression | pg.Query>(
      value.expression,
      (each) =>
        each.kind === 'column' && context.scope?.tables.some(({ alias }) => alias === each.table) === true,
      ({ kind }) => kind === 'query',
    )
      ? unsupported()
      : value;
  const outside = (node: source.Expression): Value =>
    checked(
      convertExpression(node, {
        ...context,
        scope: context.scope && { ...context.scope, qualifyColumns: true },
      }),
    );
  const compared = comparedCounter(test, 'rownum');
  if (compared) return countBy(compared.operator, outside(compared.right));
  const optional = optionalBound(test);
  if (optional) {
    const bound = outside(optional);
    return make.choose(make.isNull(bound.expression), make.NULL, countBy('<=', bound));
  }
  if (test.kind === 'between' && !test.negated && isNamed(test.operand, 'rownum')) {
    const [low, count] = [outside(test.low), countBy('<=', outside(test.high))];
    const startsAtOne = make.binary(coerce(low, DECIMAL, 'operand'), '<=', ONE);
    return (constantNumber(low) ?? Infinity) <= 1 ? count : make.choose(startsAtOne, count, NONE);
  }
  if (test.kind === 'inList' && !test.negated && isNamed(test.operand, 'rownum')) {
    const members = test.items.map((item) => constantNumber(outside(item)) ?? unsupported());
    return make.number([...members, 0].findIndex((_, index) => !members.includes(index + 1)));
  }
  const [counting, second] =
    test.kind === 'logical' ? test.operands.filter((each) => mentions(each, 'rownum')) : [];
  if (test.kind !== 'logical' || test.operator !== 'or' || !counting || second) return unsupported();
  const others = test.operands.filter((each) => each !== counting).map((each) => outside(each).expression);
  return make.choose(make.or(...others), make.NULL, limitOf(counting, context));
}

/** A `WHERE` clause as the limit that its tests of `ROWNUM` make, and the rest. */
export function splitLimit(
  where: source.Expression | undefined,
  context: Context,
): { limit?: pg.Expression; rest?: source.Expression } {
  const tests = conjuncts(where);
  const limits = tests.filter((test) => mentions(test, 'rownum')).map((test) => limitOf(test, context));
  if (limits.length === 0) return { rest: where };
  return {
    limit: limits.length > 1 ? make.call('least', ...limits) : limits[0],
    rest: conjunction(tests.filter((test) => !mentions(test, 'rownum'))),
  };
}

export function isGrouped(select: source.Select, context: Context): boolean {
  return select.groupBy.length > 0 || hasAggregate([select.items, select.having], context);
}

function isLimitedByColumn(test: source.Expression, { scope }: Context): boolean {
  const compared = comparedCounter(test, 'rownum');
  const own = scope && { tables: scope.tables };
  return (
    (compared?.operator === '<' || compared?.operator === '<=') &&
    atOwnLevel(compared.right, (each) => each.kind === 'name' && tableOfColumn(each.parts, own) !== undefined)
  );
}

export function convertCounted(node: source.Query, select: source.Select, outer: Context): QueryResult {
  const bound = convertFrom(select.from, outer);
  const late = conjuncts(select.where).filter((test) => isLimitedByColumn(test, bound.context));
  for (const test of late)
    report(
      outer,
      resultDiffers,
      test,
      'ROWNUM',
      'it counts the rows that fail this test too, which shows if the limit is not the same in all of them',
    );
  const early =
    late.length > 0
      ? conjunction(conjuncts(select.where).filter((test) => !late.includes(test)))
      : select.where;
  const { limit, rest } = splitLimit(early, bound.context);
  const hasWindow = atOwnLevel(
    [select.items, node.orderBy],
    (each) => each.kind === 'call' && each.over !== undefined,
  );
  const reorders =
    node.orderBy.length > 0 || select.distinct || node.fetch !== undefined || node.offset !== undefined;
  if (!isGrouped(select, outer) && !hasWindow && !(limit && reorders) && late.length === 0) {
    const result = convertSelect({ ...select, where: rest }, node.orderBy, bound);
    return applyLimit({ ...result, query: { ...result.query, limit } }, node.fetch, node.offset, outer);
  }
  const rows = new JoinedRows(bound, outer);
  const position = 'row_position';
  const context = rows.readFrom(rows.alias, (each, inner) =>
    isNamed(each, 'rownum') && inner.scope?.tables === context.scope?.tables
      ? typed(make.column(position, rows.alias), BIGINT, true)
      : undefined,
  );
  const inner: pg.Select = {
    kind: 'select',
    items: [],
    from: bound.from,
    where: rest && convertCondition(rest, bound.context),
  };
  const from = [make.derivedTable({ kind: 'query', body: inner, limit }, rows.alias)];
  const result = convertSelect(
    { ...select, items: rows.spelledOut(select.items), where: conjunction(late) },
    node.orderBy,
    { from, context },
  );
  const numbered = mentions([select.items, select.groupBy, select.having, node.orderBy, late], 'rownum');
  inner.items = [...rows.items(), ...(numbered ? [{ value: rowNumber().expression, alias: position }] : [])];
  if (inner.items.length === 0) inner.items = [{ value: ONE }];
  return applyLimit(result, node.fetch, node.offset, outer);
}
