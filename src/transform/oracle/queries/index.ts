import { BIGINT, TEXT } from '../../../analyze/types.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { excerptOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as source from '../../../syntax/index.js';
import { contains } from '../../../syntax/walk.js';
import { fail, type Context } from '../../shared/context.js';
import type { BoundSource, QueryResult, Value } from '../../shared/dialect.js';
import { hasAggregate } from '../../shared/expressions/calls.js';
import { convertExpression } from '../../shared/expressions/expression.js';
import { typed } from '../../shared/expressions/values.js';
import { identifier } from '../../shared/names.js';
import { convertOrder } from '../../shared/queries/order.js';
import { asQuery, convertStandardQuery } from '../../shared/queries/query.js';
import { convertHierarchy } from './hierarchy.js';
import { conjuncts, joinedBy, withOuterJoins } from './outer-joins.js';

export function isNamed(node: source.Expression, name: string): boolean {
  return node.kind === 'name' && node.parts.length === 1 && node.parts[0]?.name === name;
}

function isDual(node: source.TableSource): boolean {
  return node.kind === 'table' && node.name.name.name === 'dual';
}

function usesRowNumber(root: unknown): boolean {
  return contains<source.Expression | source.Query>(
    root,
    (node) => node.kind === 'name' && isNamed(node, 'rownum'),
    ({ kind }) => kind === 'query',
  );
}

export function dialectQuery(node: source.Query, context: Context): QueryResult {
  const unsupported = [
    ...(node.options ?? []),
    ...(node.body.kind === 'select' ? (node.body.options ?? []) : []),
  ].find(({ name }) => name === 'model' || name === 'with function');
  if (unsupported) fail(unsupportedConstruct, unsupported, unsupported.name.toUpperCase());
  const result =
    node.body.kind === 'select'
      ? convertSelectQuery(node, withOuterJoins(node.body, context), context)
      : convertStandardQuery(node, context);
  if (!node.forUpdate) return result;
  const { wait } = node.forUpdate;
  return {
    ...result,
    query: {
      ...result.query,
      lock: { strength: 'update', wait: typeof wait === 'string' ? wait : undefined },
    },
  };
}

function convertSelectQuery(node: source.Query, select: source.Select, context: Context): QueryResult {
  if (select.hierarchy) return convertHierarchy(node, select, select.hierarchy, context);
  const needsDual = contains<source.Expression>(
    [select.items, select.where],
    (each) => (each.kind === 'name' && each.parts.at(-1)?.name === 'dummy') || each.kind === 'star',
  );
  const from = select.from.length === 1 && select.from.every(isDual) && !needsDual ? [] : select.from;
  const tests = conjuncts(select.where);
  const bound = tests.find((test) => usesRowNumber(test));
  if (!bound) return convertStandardQuery({ ...node, body: { ...select, from } }, context);
  const { span } = node;
  const rest = joinedBy(tests.filter((test) => test !== bound));
  const fetch = { span, count: rowLimit(bound), percent: false, withTies: false };
  if (
    node.orderBy.length === 0 &&
    !select.distinct &&
    select.groupBy.length === 0 &&
    !hasAggregate(select.items, context)
  ) {
    return convertStandardQuery({ ...node, body: { ...select, from, where: rest }, fetch }, context);
  }
  // ROWNUM counts the rows before they are sorted or grouped.
  const [only] = select.from;
  if (!only || only.kind === 'join' || select.from.length > 1)
    return fail(unsupportedConstruct, bound, 'ROWNUM over a join that is also sorted or grouped');
  const inner: source.Select = {
    kind: 'select',
    span,
    distinct: false,
    items: [{ kind: 'selectItem', span, value: { kind: 'star', span, qualifier: [] } }],
    from: [only],
    where: rest,
    groupBy: [],
  };
  const alias = only.alias ?? (only.kind === 'table' ? only.name.name : identifier('counted'));
  return convertStandardQuery(
    {
      ...node,
      body: {
        ...select,
        where: undefined,
        from: [{ kind: 'derivedTable', span, alias, query: { ...asQuery(inner), fetch } }],
      },
    },
    context,
  );
}

function rowLimit(test: source.Expression): source.Expression {
  const { span } = test;
  if (test.kind === 'comparison' && isNamed(test.left, 'rownum')) {
    const { operator, right } = test;
    if (operator === '<=' || (operator === '=' && right.kind === 'literal' && right.value === '1'))
      return right;
    const one: source.Literal = { kind: 'literal', span, type: 'number', value: '1' };
    if (operator === '<')
      return right.kind === 'literal'
        ? { ...one, value: String(Math.ceil(Number(right.value)) - 1) }
        : { kind: 'binary', span, operator: '-', left: right, right: one };
  }
  return fail(unsupportedConstruct, test, excerptOf(span));
}

export function queryExpression(node: source.Expression, context: Context): Value | undefined {
  if (context.scope && isNamed(node, 'rownum'))
    return typed({ ...make.call('row_number'), over: { partitionBy: [], orderBy: [] } }, BIGINT, true);
  if (node.kind !== 'call') return undefined;
  if (node.modifiers?.includes('ignore nulls') || node.onError)
    fail(unsupportedConstruct, node, excerptOf(node.span));
  const [argument] = node.arguments;
  if (!node.keep || !argument) return undefined;
  const name = node.name[0]?.name;
  if ((name !== 'min' && name !== 'max') || node.over)
    return fail(unsupportedConstruct, node, 'this use of KEEP');
  // The first row by the ranking and then by the value.
  const { end, orderBy } = node.keep;
  const ranking = orderBy.map((item) =>
    end === 'first'
      ? item
      : {
          ...item,
          descending: !item.descending,
          nulls: item.nulls && (item.nulls === 'first' ? ('last' as const) : ('first' as const)),
        },
  );
  const value = convertExpression(argument.value, context);
  const sorted = convertOrder(
    [...ranking, { value: argument.value, descending: name === 'max', nulls: 'last' }],
    context,
  );
  return typed(
    {
      kind: 'subscript',
      array: { ...make.call('array_agg', value.expression), orderBy: sorted },
      index: make.number(1),
    },
    value.type,
  );
}

export function querySource(node: source.TableSource): BoundSource | undefined {
  if (node.kind === 'join' && node.hint) fail(unsupportedConstruct, node.hint, 'a partitioned outer join');
  if (node.kind !== 'table') return undefined;
  if (node.hints[0]) fail(unsupportedConstruct, node.hints[0], excerptOf(node.hints[0].span));
  const alias = node.alias?.name ?? 'dual';
  const columns = [{ name: 'dummy', written: 'DUMMY', type: TEXT }];
  return isDual(node)
    ? {
        source: make.derivedTable(make.select([make.string('X')]), alias, ['dummy']),
        tables: [{ name: alias, alias, columns }],
      }
    : undefined;
}
