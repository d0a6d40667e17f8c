/** The writes that need more than their own table: through a view, of whole objects, with `FROM`, and with `ROWNUM`. */
import { BIGINT } from '../../../analyze/types.js';
import { noCounterpart } from '../../../diagnostics/catalogue/schema.js';
import { unsupportedConstruct } from '../../../diagnostics/catalogue/shared.js';
import * as make from '../../../postgres/build.js';
import type * as pg from '../../../postgres/tree/index.js';
import type * as source from '../../../syntax/index.js';
import { fail, withTables, type Context, type Located } from '../../shared/context.js';
import { convertCondition, convertQuery } from '../../shared/dispatch.js';
import { typed } from '../../shared/expressions/values.js';
import { convertFrom } from '../../shared/queries/from.js';
import { findRelation } from '../../shared/relations.js';
import { filteredWrite, insertColumns, type ConvertedWrite } from '../../shared/writes/statements.js';
import { bindTarget, storeQuery } from '../../shared/writes/store.js';
import { spreadObjects } from '../schema/views.js';
import { isNamed, mentions } from './conditions.js';
import { writtenView, type WrittenView } from './inline-views.js';
import { mergeIntoTable } from './merge-views.js';
import { addressColumns } from './rowid.js';
import { rowNumber, splitLimit } from './rownum.js';
import { advancingOnceInWrite } from './sequences.js';

type Filtered = source.Update | source.Delete;

export function refuseErrorLog(at: Located): never {
  return fail(
    noCounterpart,
    at,
    'LOG ERRORS on anything but a plain INSERT',
    'Write row by row, in a block that logs the error.',
  );
}

/** The statement with what only Oracle allows in its target and its rows put in other words. */
export function restatedWrite<Write extends source.Insert | source.Merge | Filtered>(
  node: Write,
  context: Context,
): Write {
  if (node.errorLog) refuseErrorLog(node.errorLog);
  return advancingOnceInWrite(node.kind === 'merge' ? mergeIntoTable(node, context) : node, context) as Write;
}

export function convertIndirectWrite(
  node: source.Insert | Filtered,
  outer: Context,
): ConvertedWrite | undefined {
  const view = writtenView(node, outer);
  if (view) return throughView(node, view, outer);
  if (node.kind === 'insert') return ofWholeObjects(node, outer);
  if (node.from.length > 0) return withOtherTables(node, outer);
  return mentions([node.where, node.kind === 'update' && node.set], 'rownum')
    ? withRowNumbers(node, outer)
    : undefined;
}

function throughView(node: source.Insert | Filtered, view: WrittenView, outer: Context): ConvertedWrite {
  const { source: target, table } = bindTarget(view.target, outer);
  const { context } = view;
  if (node.kind === 'insert') {
    if (node.source.kind !== 'query')
      return fail(unsupportedConstruct, node, 'inserting a record through a view');
    const listed = (node.columns ?? view.columns).map(view.baseColumn);
    const { columns, names } = insertColumns(listed.length > 0 ? listed : undefined, table, outer);
    return {
      write: {
        kind: 'insert',
        table: target,
        columns: names,
        source: storeQuery(node.source, columns, outer),
      },
      context,
      table,
    };
  }
  if (node.currentOf ?? mentions([node.where, view.tests], 'rownum'))
    fail(unsupportedConstruct, node, 'ROWNUM or CURRENT OF in a write through a view');
  const where = make.allOf([
    ...view.tests.map((test) => convertCondition(test, view.inside)),
    node.where && convertCondition(node.where, context),
  ]);
  const onBase = (clause: source.SetClause): source.SetClause => ({
    ...clause,
    columns: clause.columns.map((parts) => parts.slice(-1).map(view.baseColumn)),
  });
  const direct = node.kind === 'update' ? { ...node, set: node.set.map(onBase) } : node;
  const { from } = convertFrom(view.others, outer);
  return { write: filteredWrite(direct, target, table, context, { from, where }), context, table };
}

/** A row of an object table may be given as one object. */
function ofWholeObjects(node: source.Insert, outer: Context): ConvertedWrite | undefined {
  const definition = node.target.kind === 'table' ? findRelation(node.target.name, outer)?.node : undefined;
  if (
    definition?.kind !== 'createTable' ||
    !definition.ofType ||
    node.columns ||
    node.source.kind !== 'query'
  )
    return undefined;
  const result = convertQuery(node.source, outer);
  const { source: target, table } = bindTarget(node.target, outer);
  const rows = spreadObjects(result, table.columns);
  return (
    rows && {
      write: { kind: 'insert', table: target, source: rows },
      context: withTables(outer, [table]),
      table,
    }
  );
}

function withOtherTables(node: Filtered, outer: Context): ConvertedWrite {
  const { source: target, table } = bindTarget(node.target, outer);
  const { from, context: joined } = convertFrom(node.from, outer);
  const context = withTables(outer, [table, ...(joined.scope?.tables ?? [])]);
  const where = node.where && convertCondition(node.where, context);
  return { write: filteredWrite(node, target, table, context, { from, where }), context, table };
}

/** A subquery counts the rows, and the write finds them again by their addresses. */
function withRowNumbers(node: Filtered, outer: Context): ConvertedWrite {
  const { source: target, table } = bindTarget(node.target, outer);
  const plain = withTables(outer, [table]);
  const { limit, rest } = splitLimit(node.where, plain);
  const test = rest && convertCondition(rest, plain);
  const address = addressColumns(table);
  const [alias, position] = ['counted', 'row_position'];
  const isNumbered = node.kind === 'update' && mentions(node.set, 'rownum');
  const items: pg.SelectItem[] = address.map((name) => ({ value: make.column(name) }));
  if (isNumbered) items.push({ value: rowNumber().expression, alias: position });
  const counted = make.derivedTable(
    { ...make.query({ kind: 'select', items, from: [target], where: test }), limit },
    alias,
  );
  const where = make.and(
    ...address.map((name) => make.binary(make.column(name, table.alias), '=', make.column(name, alias))),
  );
  const override: Context['override'] = (each, inner) =>
    isNamed(each, 'rownum') && inner.scope === plain.scope
      ? typed(make.column(position, alias), BIGINT, true)
      : outer.override?.(each, inner);
  const context = { ...plain, override };
  return { write: filteredWrite(node, target, table, context, { from: [counted], where }), context, table };
}
