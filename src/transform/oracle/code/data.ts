/** Queries and writes, in a script and in PL/SQL. */
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import type * as oracle from '../../../syntax/oracle.js';
import { firstSelect } from '../../../syntax/parts.js';
import { fail, withTables, type Context } from '../../shared/context.js';
import type { Value } from '../../shared/dialect.js';
import { convertCondition, convertExpression, convertQuery } from '../../shared/dispatch.js';
import { hasAggregate } from '../../shared/expressions/calls.js';
import { columnName, relationName, resolveName } from '../../shared/names.js';
import { coerceColumns } from '../../shared/queries/map-columns.js';
import { coerce } from '../../shared/types.js';
import {
  convertMerge,
  filteredWrite,
  insertColumns,
  type ConvertedWrite,
} from '../../shared/writes/statements.js';
import { bindTarget, storeQuery } from '../../shared/writes/store.js';
import { reportTimeLimit } from '../queries/for-update.js';
import { convertMultiInsert } from '../queries/insert-all.js';
import { convertIndirectWrite, restatedWrite } from '../queries/writes.js';
import { collectQuery, type Collected } from './collections/bulk-collect.js';
import { convertColumnWrite } from './collections/column-writes.js';
import { localFact } from './cursors/state.js';
import { loggingErrors } from './error-log.js';
import { intoTargets, typesTaken } from './into-targets.js';
import { withAddress } from './lob-locators.js';
import { bindingAgainst } from './packages/bound-values.js';
import { isCountRead, isCountReadInHandler, keepingCount, ownCount } from './sql-rowcount.js';
import { inWrite } from './symbols.js';

export function convertWrite(
  given: Exclude<source.DataStatement, source.QueryStatement>,
  around: Context,
): ConvertedWrite {
  const outer = inWrite.with(bindingAgainst(given, around), true);
  if (given.kind === 'multiInsert') return convertMultiInsert(given, outer);
  const node = restatedWrite(given, outer);
  if (node.kind === 'merge') return convertMerge(node, outer);
  const indirect = convertColumnWrite(node, outer) ?? convertIndirectWrite(node, outer);
  if (indirect) return indirect;
  const { source: target, table } = bindTarget(node.target, outer);
  const context = withTables(outer, [table]);
  const fieldsOf = (record: source.Expression): pg.Expression[] => {
    const { expression, type } = convertExpression(record, outer);
    return (type.kind === 'record' ? type.fields : table.columns).map(({ name }) =>
      make.field(expression, columnName(name)),
    );
  };
  if (node.kind === 'insert') {
    const { columns, names } = insertColumns(node.columns, table, outer);
    const rows =
      node.source.kind === 'query'
        ? storeQuery(node.source, columns, outer)
        : make.query({
            kind: 'values',
            rows: [node.source.kind === 'record' ? fieldsOf(node.source.value) : []],
          });
    return { write: { kind: 'insert', table: target, columns: names, source: rows }, context, table };
  }

  const cursor = node.currentOf && localFact(node.currentOf, 'handle', outer);
  const currentOf =
    cursor?.kind === 'variable'
      ? cursor.name
      : node.currentOf && fail(unsupportedConstruct, node, 'this use of WHERE CURRENT OF');
  const where = node.where && convertCondition(node.where, context);
  const row = node.kind === 'update' ? node.set.find(({ columns }) => columns.length === 0) : undefined;
  if (!row)
    return {
      write: { ...filteredWrite(node, target, table, context, { where }), currentOf },
      context,
      table,
    };
  const set = fieldsOf(row.value).map((value, index) => ({
    columns: [columnName(table.columns[index]?.name ?? '')],
    value,
  }));
  return { write: { kind: 'update', table: target, set, where, currentOf }, context, table };
}

function selectInto(node: source.QueryStatement, context: Context): pg.PlStatement[] {
  const into = firstSelect(node.query)?.into ?? fail(unsupportedConstruct, node, 'a SELECT without INTO');
  const result = convertQuery(node.query, bindingAgainst(node, context));
  if (into.bulk) return counted(collectQuery(result, into.targets, context), context);
  const { targets, after } = intoTargets(into.targets, context);

  const places = { targets: targets.map(({ expression }) => expression), strict: true };
  return [
    // A handler for NO_DATA_FOUND sees a count of 0.
    ...(isCountReadInHandler(context) ? keepingCount(context, make.number(0)) : []),
    {
      kind: 'selectInto',
      source: coerceColumns(result, typesTaken(targets), 'assign', context),
      into: places,
    },
    ...keepingCount(context),
    ...after,
  ];
}

function counted({ statements, count }: Collected, context: Context): pg.PlStatement[] {
  return [...statements, ...keepingCount(context, count)];
}

/** A write with the list of its `RETURNING`, but without the `INTO`. */
export function returningWrite(
  node: Exclude<source.DataStatement, source.QueryStatement>,
  outer: Context,
): { write: pg.Write; values: Value[] } {
  const { write, context } = convertWrite(node, outer);
  const nodes = node.kind === 'multiInsert' ? [] : (node.returning?.values ?? []);
  if (nodes.length === 0) return { write, values: [] };
  if (write.kind === 'merge') return fail(unsupportedConstruct, node, 'MERGE with RETURNING');
  const values = nodes.map((value) => convertExpression(value, context));
  return { write: { ...write, returning: values.map(({ expression }) => ({ value: expression })) }, values };
}

export function convertData(node: source.DataStatement, context: Context): pg.PlStatement[] {
  if (node.kind === 'queryStatement') return withAddress(selectInto(node, context), node, context);
  if (node.kind === 'insert' && node.errorLog && !node.returning)
    return loggingErrors(node, node.errorLog, context);
  return withAddress(convertWriteInCode(node, context), node, context);
}

/** Only a query can count the rows of all the inserts. */
function countingAll(last: pg.Insert, context: Context): pg.PlStatement[] {
  const returning = [{ value: make.number(1) }];
  const tables = [...(last.with ?? []), { name: 'insert_last', query: { ...last, with: undefined } }].map(
    (table) => (table.query.kind === 'insert' ? { ...table, query: { ...table.query, returning } } : table),
  );
  const total = tables
    .filter(({ query }) => query.kind === 'insert')
    .map(({ name }) =>
      make.subquery(make.select([make.call('count', make.STAR)], { from: [make.table(name)] })),
    )
    .reduce((left, right) => make.binary(left, '+', right));
  const count = ownCount(context);
  return [
    { kind: 'selectInto', source: { ...make.select([total]), with: tables }, into: { targets: [count] } },
    ...(context.project.oracle.countsAcrossCalls ? keepingCount(context, count) : []),
  ];
}

function convertWriteInCode(
  node: Exclude<source.DataStatement, source.QueryStatement>,
  context: Context,
): pg.PlStatement[] {
  const { write, values } = returningWrite(node, context);
  if (node.kind === 'multiInsert' && write.kind === 'insert' && isCountRead(context))
    return countingAll(write, context);
  const returning = node.kind === 'multiInsert' ? undefined : node.returning;
  if (!returning || write.kind === 'merge') return [write, ...keepingCount(context)];
  const columns = values.map(({ type }, index) => ({ name: `value_${index + 1}`, written: '', type }));
  const rows = { query: make.select([make.STAR], { from: [make.table('written')] }), columns };
  const names = columns.map(({ name }) => name);
  if (returning.into.bulk)
    return counted(
      collectQuery(rows, returning.into.targets, context, [
        { name: 'written', columns: names, query: write },
      ]),
      context,
    );
  const { targets, after } = intoTargets(returning.into.targets, context);
  const into = { targets: targets.map(({ expression }) => expression) };
  const types = typesTaken(targets);
  const items = values.map((value, index) => coerce(value, types[index] ?? value.type, 'assign', context));
  if (!hasAggregate(returning.values, context))
    return [
      { kind: 'selectInto', source: { ...write, returning: items.map((value) => ({ value })) }, into },
      ...keepingCount(context),
      ...after,
    ];
  // PostgreSQL takes no aggregate in RETURNING, so the whole rows are returned to a query.
  const name = write.table.alias ?? write.table.name.name;
  const count = isCountRead(context) ? [ownCount(context)] : [];
  const totals = make.select([...items, ...count.map(() => make.call('count', make.STAR))], {
    from: [make.table('written', name)],
  });
  const written = { name: 'written', query: { ...write, returning: [{ value: make.STAR }] } };
  return [
    {
      kind: 'selectInto',
      source: { ...totals, with: [written] },
      into: { targets: [...into.targets, ...count] },
    },
    ...count.flatMap((each) => keepingCount(context, each)),
    ...after,
  ];
}

export function convertLockTable(node: oracle.LockTable, context: Context): pg.LockTable {
  const { tables, mode, nowait } = node;
  if (node.hasTimeLimit) reportTimeLimit(node, context);
  const names = tables.map((table) => relationName(resolveName(table, ['table'], context)));
  return { kind: 'lockTable', tables: names, mode, nowait };
}
