/** What Oracle's queries have beyond those of both dialects. */
import { freshAlias } from '../../../analyze/scope.js';
import { noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import { excerptOf } from '../../../diagnostics/span.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { contains, sameTree } from '../../../syntax/walk.js';
import { fail, type Context } from '../../shared/context.js';
import type { BoundSource, QueryResult, Value } from '../../shared/dialect.js';
import { convertSource } from '../../shared/dispatch.js';
import { hasAggregate } from '../../shared/expressions/calls.js';
import { convertTableReference } from '../../shared/queries/from.js';
import { convertStandardQuery } from '../../shared/queries/query.js';
import { partitionTable, rowsOfPartition } from '../schema/partitions.js';
import { hasJoinMark, isNamed, mentions } from './conditions.js';
import { convertHierarchy } from './connect-by.js';
import { dictionarySource, withManyRows } from './dictionary.js';
import { convertSeries, dualSource, isDual, isOfNothing } from './dual.js';
import { lockOf } from './for-update.js';
import { pathTable } from './json-table-xmltable.js';
import { withoutNestedAggregates } from './nested-aggregates.js';
import { withOuterJoins, withoutMarksInOn } from './outer-joins.js';
import { addressLookup, rowAddress } from './rowid.js';
import { convertCounted, rowNumber } from './rownum.js';
import { advancingOnce } from './sequences.js';
import { textMatch } from './text-search.js';
import { refuseErrorLog } from './writes.js';

const CLAUSE_ADVICE: Record<string, string> = {
  model: 'Use window functions or a recursive query.',
  'with function': 'Create the function on its own, and call it from the query.',
};

export function dialectQuery(node: source.Query, context: Context): QueryResult {
  const { body, forUpdate } = node;
  for (const option of [...(node.options ?? []), ...(body.kind === 'select' ? (body.options ?? []) : [])]) {
    const advice = CLAUSE_ADVICE[option.name];
    if (advice) fail(noCounterpart, option, option.name.toUpperCase(), advice);
  }
  const result =
    body.kind === 'select'
      ? convertSelectQuery(node, restated(body, context), context)
      : convertStandardQuery(node, context);
  const query = withGuardedCounts(result.query, node);
  return { ...result, query: forUpdate ? { ...query, lock: lockOf(forUpdate, body, context) } : query };
}

/** To Oracle a negative count is 0, and NULL gives no rows. PostgreSQL refuses the one and ignores the other. */
function withGuardedCounts(query: pg.Query, { fetch, offset }: source.Query): pg.Query {
  const needsGuard = (count: source.Expression | undefined): boolean =>
    count !== undefined && !(count.kind === 'literal' && count.type === 'number');
  return {
    ...query,
    limit:
      query.limit && needsGuard(fetch?.count)
        ? make.call('greatest', query.limit, make.number(0))
        : query.limit,
    offset: query.offset && needsGuard(offset) ? make.helper('skipped_rows', query.offset) : query.offset,
  };
}

function restated(select: source.Select, context: Context): source.Select {
  return withOuterJoins(
    withoutNestedAggregates(
      { ...withManyRows(select, context), items: advancingOnce(select.items, context) },
      context,
    ),
    context,
  );
}

function convertSelectQuery(node: source.Query, select: source.Select, context: Context): QueryResult {
  if (select.hierarchy)
    return convertSeries(node, select, context) ?? convertHierarchy(node, select, select.hierarchy, context);
  const body = isOfNothing(select) ? { ...select, from: [] } : select;
  return mentions([select, node.orderBy], 'rownum')
    ? convertCounted(node, body, context)
    : groupedToSort(convertStandardQuery({ ...node, body }, context), body, context);
}

/** Oracle sorts `DISTINCT` rows by any expression of their columns. PostgreSQL does so only for groups. */
function groupedToSort(result: QueryResult, select: source.Select, context: Context): QueryResult {
  const { body, orderBy = [] } = result.query;
  if (body.kind !== 'select' || !body.distinct) return result;
  const isListed = ({ value }: pg.OrderItem): boolean =>
    value.kind === 'column' ||
    value.kind === 'number' ||
    body.items.some((item) => sameTree(item.value, value));
  const isPlain =
    select.groupBy.length === 0 &&
    !hasAggregate(select.items, context) &&
    !contains<pg.Expression>(body.items, (each) => each.kind === 'call' && each.over !== undefined);
  if (orderBy.every(isListed) || !isPlain || result.open) return result;
  const groupBy = result.columns.map((_, index) => make.number(index + 1));
  return { ...result, query: { ...result.query, body: { ...body, distinct: false, groupBy } } };
}

export function queryExpression(node: source.Expression, context: Context): Value | undefined {
  if (context.scope && node.kind === 'comparison')
    return textMatch(node, context) ?? addressLookup(node, context);
  if (!context.scope || node.kind !== 'name') return undefined;
  if (isNamed(node, 'rownum')) return rowNumber();
  return node.parts.at(-1)?.name === 'rowid' ? rowAddress(node, context.scope, context) : undefined;
}

export function querySource(node: source.TableSource, context: Context): BoundSource | undefined {
  if (node.kind === 'join' && node.hint)
    fail(
      noCounterpart,
      node.hint,
      'a partitioned outer join',
      'Cross join the distinct partition keys first, then join.',
    );
  if (node.kind === 'join' && hasJoinMark(node.on))
    return convertSource(withoutMarksInOn(node, context), context);
  if (node.kind === 'tableFunction') return pathTable(node, context);
  if (node.kind !== 'table') return undefined;
  if (isDual(node)) return dualSource(node);
  if (node.hints.length === 0) return dictionarySource(node, context);
  const [first] = node.hints;
  if (first?.name === 'many rows') {
    const alias = freshAlias(context.scope, 'numbers');
    const series = make.call('generate_series', make.number(1), make.number(first.value ?? 0));
    return {
      source: make.derivedTable(make.select([series]), alias),
      tables: [{ name: alias, alias, columns: [] }],
    };
  }
  const picked = first?.name === 'partition' ? rowsOfPartition(node, first, context) : undefined;
  if (picked) return convertSource(picked, context);
  const bound = convertTableReference(node, context);
  const hinted = (table: pg.Table, hint: source.Option): pg.Table => {
    if (hint.name === 'partition')
      return { ...table, name: partitionTable(node, hint, context), alias: table.alias ?? table.name.name };
    if (hint.name === 'sample' && hint.value)
      return { ...table, sample: { method: 'bernoulli', percent: make.number(hint.value) } };
    if (hint.name === 'log errors') refuseErrorLog(hint);
    if (hint.name === 'as' || hint.name === 'versions')
      fail(
        noCounterpart,
        hint,
        'a flashback query',
        'Keep the earlier rows in a history table, and read that.',
      );
    return fail(unsupportedConstruct, hint, excerptOf(hint.span));
  };
  return { ...bound, source: node.hints.reduce(hinted, bound.source) };
}
