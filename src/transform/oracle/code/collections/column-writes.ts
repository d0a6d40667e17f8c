/** A write to `TABLE(SELECT column FROM ...)`, the nested table of one row, is an update of that row's array. */
import type { BoundTable } from '../../../../analyze/scope.js';
import { nestedTableCount } from '../../../../diagnostics/catalogue/oracle-differences.js';
import * as make from '../../../../postgres/build.js';
import type * as pg from '../../../../postgres/tree/index.js';
import type * as source from '../../../../syntax/index.js';
import { report, withTables, type Context } from '../../../shared/context.js';
import { convertCondition, convertExpression } from '../../../shared/dispatch.js';
import { columnValue } from '../../../shared/expressions/columns.js';
import { columnName, targetName } from '../../../shared/names.js';
import { coerce } from '../../../shared/types.js';
import type { ConvertedWrite } from '../../../shared/writes/statements.js';
import { bindTarget } from '../../../shared/writes/store.js';
import { castMultiset } from '../../queries/multiset.js';
import { newObject } from '../objects/hierarchy.js';
import { isCountRead } from '../sql-rowcount.js';
import { frames } from '../symbols.js';
import { wholeRow } from '../target-nodes.js';
import { isCollection, type Collection } from './forms.js';

function withRowsAdded(
  node: source.Insert,
  { expression, column }: Collection,
  context: Context,
): pg.Expression | undefined {
  const [rows, type] = [node.source, column?.declared];
  if (rows.kind !== 'query' || node.columns || !type) return undefined;
  const { span } = rows;
  const operand: source.Expression = { kind: 'queryValue', span, form: 'multiset', query: rows };
  const added = castMultiset(
    { kind: 'cast', span, form: 'cast', attempt: false, operand, type },
    rows,
    context,
  );
  return make.binary(expression, '||', added.expression);
}

function withRowsChanged(
  node: source.Update | source.Delete,
  { expression, type }: Collection,
  outer: Context,
): pg.Expression | undefined {
  const { element } = type;
  const name = node.target.alias?.name ?? 'element';
  const columns =
    element.kind === 'record'
      ? element.fields
      : [{ name: 'column_value', written: 'COLUMN_VALUE', type: element }];
  const table: BoundTable = {
    name,
    alias: targetName(name),
    columns,
    rowType: element.kind === 'record' ? element : undefined,
  };
  const context = withTables(outer, [table]);
  const set = node.kind === 'update' ? node.set : [];
  const isSet = (clause: source.SetClause, column: string): boolean =>
    clause.columns.length === 1 && clause.columns[0]?.at(-1)?.name === column;
  if (
    element.kind === 'collection' ||
    !set.every((clause) => columns.some((column) => isSet(clause, column.name)))
  )
    return undefined;
  const values = columns.map((column) => {
    const given = set.find((clause) => isSet(clause, column.name))?.value;
    return given
      ? coerce(convertExpression(given, context), column.type, 'exact', context)
      : columnValue(table, column, true).expression;
  });
  const changed =
    element.kind === 'record'
      ? newObject(element, (_, index) => values[index] ?? make.NULL, context)
      : (values[0] ?? make.NULL);
  const kept =
    element.kind === 'record'
      ? wholeRow(table.alias, element, context)
      : make.column('column_value', table.alias);
  const picked = node.where ? convertCondition(node.where, context) : make.TRUE;
  const from: pg.TableFunction = {
    kind: 'tableFunction',
    call: make.call('unnest', expression),
    alias: table.alias,
    columns: element.kind === 'record' ? undefined : [{ name: 'column_value' }],
  };
  const items =
    node.kind === 'delete'
      ? make.select([kept], { from: [from], where: make.isNotTrue(picked) })
      : make.select([node.where ? make.choose(picked, changed, kept) : changed], { from: [from] });
  return { kind: 'array', items };
}

/** Nothing for any other write, and for a form that this does not cover. */
export function convertColumnWrite(
  node: source.Insert | source.Update | source.Delete,
  outer: Context,
): ConvertedWrite | undefined {
  const { target } = node;
  const select =
    target.kind === 'tableFunction' && target.value.kind === 'subquery' ? target.value.query.body : undefined;
  const [holder, second] = select?.kind === 'select' ? select.from : [];
  if (select?.kind !== 'select' || holder?.kind !== 'table' || second || !select.items[0] || node.returning)
    return undefined;
  const { source: written, table } = bindTarget(holder, outer);
  const context = withTables(outer, [table]);
  const array = convertExpression(select.items[0].value, context);
  if (!isCollection(array) || !array.column) return undefined;
  const value =
    node.kind === 'insert' ? withRowsAdded(node, array, outer) : withRowsChanged(node, array, context);
  if (!value) return undefined;
  if (frames.get(outer) && isCountRead(outer)) report(outer, nestedTableCount, node);
  const set = [{ columns: [columnName(array.column.name)], value }];
  return {
    write: {
      kind: 'update',
      table: written,
      set,
      where: select.where && convertCondition(select.where, context),
    },
    context,
    table,
  };
}
